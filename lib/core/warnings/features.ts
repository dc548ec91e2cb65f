// Development only: says which feature to add for a name that does nothing without it.
import {
  camelize,
  h,
  nextTick,
  type App,
  type ComponentInternalInstance,
  type FunctionalComponent,
} from 'vue'
import { isOptions } from '../../options/content'
import type { Kind, TipSettings } from '../../options/types'
import {
  FEATURE_NAMES,
  featureOfModifier,
  featuresOfOption,
  type FeatureName,
} from '../../warnings/features'
import { warnOnce } from '../../warnings/warn'
import { page } from '../page'
import type { Binding } from '../triggers/types'

function warnOfFeature(what: string, feature: FeatureName): void {
  warnOnce(
    `${what} needs the "${feature}" feature. Import it from "vue-tipbus/features", and add it ` +
      `to the plugin: app.use(tipbus, { features: [${feature}] }).`,
  )
}

/** The page's features are known once it has a display. Until then the lazy entry has none. */
export function needs(what: string, ...anyOf: FeatureName[]): void {
  const isThere = page.features.some(({ name }) => anyOf.includes(name as FeatureName))
  if (page.display && anyOf.length && !isThere) warnOfFeature(what, anyOf[0])
}

export function warnOfMissingFeatures(options: object = {}): void {
  for (const [name, value] of Object.entries(options ?? {})) {
    // The attribute form says `html: false`.
    const isUsed = value != null && (value !== false || name === 'show')
    if (isUsed) needs(`The option "${name}"`, ...featuresOfOption(name))
  }
}

/** A display may mount later in the same render, and a server has none. */
function afterMount(check: () => void): void {
  if (typeof window !== 'undefined') nextTick(check).catch(() => {})
}

const isComplete = (): boolean =>
  FEATURE_NAMES.every((feature) => page.features.some(({ name }) => name === feature))

export function warnOfBindingsFeatures(kind: Kind, target: Element, binding: Binding): void {
  if (isComplete()) return
  afterMount(() => {
    const { value, arg, modifiers } = binding
    if (kind === 'popover') needs('v-popover', 'popovers')
    if (isOptions(value)) warnOfMissingFeatures(value)
    if (arg) needs(`The argument of "v-${kind}:${arg}"`, 'positioning')
    if (target.getAttribute('title')) needs('A "title" attribute on a trigger', 'shorthands')
    for (const name in modifiers) {
      const feature = featureOfModifier(name.toLowerCase())
      if (feature) needs(`The modifier ".${name}"`, feature)
    }
  })
}

export function warnOfComponentsFeatures(kind: Kind, { vnode }: ComponentInternalInstance): void {
  if (isComplete()) return
  afterMount(() => {
    const names = Object.keys(vnode.props ?? {}).map(camelize)
    if (kind === 'popover') needs('PopoverTrigger', 'popovers')
    for (const name of names) {
      needs(`The option "${name}"`, ...featuresOfOption(name))
      // `v-model:show` has been named by its prop.
      const isControls = /^on(Enabled|Disabled|Update:disabled)$/.test(name)
      if (isControls) needs(`The listener "${name}"`, 'control')
    }
  })
}

export function warnOfRichContent(value: unknown): void {
  needs(`${value instanceof Node ? 'An element' : 'A promise'} as content`, 'richContent')
}

export function warnOfRowSlotProps(props: object): void {
  for (const name of ['item', 'data'].filter((name) => !(name in props))) {
    Object.defineProperty(props, name, { get: () => needs(`The slot prop "${name}"`, 'rows') })
  }
}

export function warnOfMissingMethod(): void {
  warnOfFeature("A trigger's method, such as open(),", 'control')
}

export function warnOfBadFeatures(features: unknown): void {
  const isFeature = (feature: unknown): boolean =>
    FEATURE_NAMES.includes((feature as { name: FeatureName } | null)?.name as FeatureName)
  if (features == null || (Array.isArray(features) && features.every(isFeature))) return
  warnOnce('Bad plugin option "features". Give an array of the exports of "vue-tipbus/features".')
}

/** Vue would only say that it cannot resolve a popover's component or directive. */
export function warnOfPluginsFeatures(app: App, options?: TipSettings): void {
  afterMount(() => options?.sanitize && needs('The plugin option "sanitize"', 'richContent'))

  const PopoverTrigger: FunctionalComponent = (_, { slots, attrs }) => {
    warnOfFeature('PopoverTrigger', 'popovers')
    return 'target' in attrs ? null : h('span', (slots.target ?? slots.default)?.())
  }
  PopoverTrigger.inheritAttrs = false
  const name = options?.directives?.popover ?? 'popover'

  // Another library may register these names, up to the moment that the application mounts.
  const { mount } = app
  app.mount = (...args) => {
    if (!app.component('PopoverTrigger')) app.component('PopoverTrigger', PopoverTrigger)
    if (name && !app.directive(name))
      app.directive(name, () => warnOfFeature(`v-${name}`, 'popovers'))
    return mount(...args)
  }
}
