import { ErrorCodes, getCurrentInstance, handleError, onErrorCaptured } from 'vue'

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
