import type { ModalDefaults } from '../modal/props/types'
import type { TipSettings } from './types'

/** One of the exports of `vue-tipbus/features`. An application cannot write its own. */
export interface Feature {
  /** The name that it is exported by. */
  readonly name?: string
}

/** What `app.use(tipbus, options)` takes. */
export interface PluginOptions extends TipSettings {
  /**
   * What to add to `vue-tipbus/mini`, from `vue-tipbus/features`, in any order. The other entries
   * have them all.
   * @default []
   */
  features?: readonly Feature[]
  /** Defaults for the props of every modal and message box, or a getter of them. */
  modal?: ModalDefaults
}
