// Lets one component draw what belongs to another.
import {
  ErrorCodes,
  getCurrentInstance,
  handleError,
  onErrorCaptured,
  type ComponentInternalInstance,
} from 'vue'

/**
 * The content is drawn by the display, but belongs to the trigger: it injects, resolves components
 * and reports errors as if it stood there. Vue has no public way to say so.
 */
export function adoptOwner(owner?: ComponentInternalInstance | null): void {
  if (!owner) return
  const { provides, appContext } = owner as typeof owner & { provides: object }
  Object.assign(getCurrentInstance()!, { provides, appContext, parent: owner })
}

/**
 * In development Vue throws a render error again, in the middle of a patch. One broken card would
 * then break the display for every tip. This reports the error in the usual way, without the throw.
 */
export function containRenderErrors(): void {
  const view = getCurrentInstance()
  onErrorCaptured((error, _, phase) => {
    if (!/^(render|setup) function$/.test(phase)) return
    handleError(error, view, ErrorCodes.RENDER_FUNCTION, false)
    return false
  })
}
