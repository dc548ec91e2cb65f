import {
  defineComponent,
  getCurrentInstance,
  h,
  onActivated,
  onBeforeMount,
  onBeforeUnmount,
  onDeactivated,
  type PropType,
} from 'vue'
import { join, leave, serving } from './serve'
import { tips } from './tip'
import { TipView } from './TipView'

/** Draws every tip on the page. Place it once, in the root component. */
export const TooltipDisplay = /* @__PURE__ */ defineComponent({
  name: 'TooltipDisplay',
  props: {
    /** The attribute that makes a trigger of any element, or `false` for none. */
    attribute: { type: [String, Boolean] as PropType<string | false>, default: 'data-tooltip' },
  },
  setup() {
    const display = getCurrentInstance()!
    // Before any `onMounted` in the tree, and never on the server.
    for (const on of [onBeforeMount, onActivated]) on(() => join(display))
    for (const on of [onBeforeUnmount, onDeactivated]) on(() => leave(display))

    return () =>
      (serving.value === display ? tips : [])
        .filter((tip) => tip.state === 'open' || tip.state === 'closing')
        .map((tip) => h(TipView, { key: tip.key, tip }))
  },
})
