import { standsAlone } from '../../common/lending'
import type { Concern, Tip } from '../tips'

/** Takes from a message or a persistent tip of code's what its trigger says of its own content. */
export function standAlone(tip: Pick<Tip, 'request' | 'usersRequest'>): Concern {
  return {
    refine(latest) {
      const { options, overrides } = latest
      const isFromCode = tip.request !== tip.usersRequest
      if (!isFromCode || !standsAlone(overrides, options.persistent)) return latest
      return {
        ...latest,
        standsAlone: true,
        options: { ...options, disabled: false, onlyTruncated: overrides.onlyTruncated },
      }
    },
  }
}
