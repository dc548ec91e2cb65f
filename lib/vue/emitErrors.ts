import { getCurrentInstance } from 'vue'

type Handler = (payload: unknown) => unknown

/**
 * Returns an `emit` for one of the calling component's events, which calls `onThrow` if a handler
 * throws. The error goes on to Vue. `listener` is the handlers' name, such as `onOk`.
 *
 * Vue catches a handler's error, and offers it only to the components above. So the handlers are
 * wrapped where `emit` looks for them, in the vnode's props, for the time of the call.
 */
export function useWatchedEmit(
  name: string,
  listener: string,
): (payload: unknown, onThrow: () => void) => void {
  const instance = getCurrentInstance()!
  return (payload, onThrow) => {
    const { vnode } = instance
    const { props } = vnode
    const watch = (handler: Handler) => (): unknown => {
      try {
        return handler(payload)
      } catch (error) {
        onThrow()
        throw error
      }
    }
    vnode.props = { ...props }
    for (const key of [listener, `${listener}Once`]) {
      vnode.props[key] &&= [vnode.props[key]].flat(Infinity).map(watch)
    }
    try {
      instance.emit(name, payload)
    } finally {
      vnode.props = props
    }
  }
}
