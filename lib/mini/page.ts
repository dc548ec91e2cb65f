import { shallowReactive, type ComponentInternalInstance } from 'vue'

/** The mounted displays. The first draws, and lends its plugin's defaults to attributes. */
export const displays = /* @__PURE__ */ shallowReactive<ComponentInternalInstance[]>([])
