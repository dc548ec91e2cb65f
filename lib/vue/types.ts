import type { DefineComponent, EmitsOptions } from 'vue'

type None = Record<never, never>

/** A component as its users see it. An inferred type would list arguments that Vue 3.5.0 lacks. */
export type PublicComponent<
  Props,
  Methods = None,
  Emits extends EmitsOptions = None,
> = DefineComponent<Props, Methods, None, None, None, None, None, Emits>
