import { afterDefault, listen } from '../../dom/listen'

declare const CloseWatcher: (new () => EventTarget & { destroy(): void }) | undefined

/** Calls back for a phone's back gesture, which a native modal gets as `cancel`. Returns its undo. */
export function watchBackGesture(onBack: () => void): (() => void) | undefined {
  if (typeof CloseWatcher === 'undefined') return
  let isEscape = false

  const watch = (): InstanceType<typeof CloseWatcher> => {
    const next = new CloseWatcher()
    next.addEventListener('close', () => {
      // A watcher works once, and the modal may refuse to close.
      watcher = watch()
      if (!isEscape) onBack()
    })
    return next
  }
  let watcher = watch()
  // The watcher also gets each Escape that the modal has left to a dropdown.
  const stopListening = listen({
    keydown(event) {
      isEscape = event.key === 'Escape'
      if (isEscape) afterDefault(() => (isEscape = false))
    },
  })
  return () => {
    watcher.destroy()
    stopListening()
  }
}
