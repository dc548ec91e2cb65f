// Development only: which feature each name belongs to. A name that is not here is the core's.
import { TRIGGER_NAMES } from '../options/defaults'

const OPTIONS = {
  popovers: 'triggers autoFocus',
  control: 'show target',
  richContent: 'html loadingContent prefetch',
  rows: 'getItem getItemKey loadData loadingContent prefetch',
  positioning:
    'fallbackPlacement boundary boundaryPadding container matchWidth followCursor getAnchorRect',
  shorthands: 'trigger noninteractive noFade',
}

export type FeatureName = keyof typeof OPTIONS

export const FEATURE_NAMES = /* @__PURE__ */ Object.keys(OPTIONS) as FeatureName[]

/** Any one of these is enough. */
export function featuresOfOption(name: string): FeatureName[] {
  return FEATURE_NAMES.filter((feature) => OPTIONS[feature].split(' ').includes(name))
}

/** `name` is in lower case. */
export function featureOfModifier(name: string): FeatureName | undefined {
  if (TRIGGER_NAMES.includes(name)) return 'popovers'
  if (name === 'html') return 'richContent'
  if (name === 'window' || name === 'viewport') return 'positioning'
  if (/^(nofade|noninteractive|v-.+|(d|ds|dh|o)-?\d+)$/.test(name)) return 'shorthands'
}
