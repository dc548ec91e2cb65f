import { descendants } from '../../dom/tree'

/** The players that start by themselves, and so go on when their dialog opens again. */
const interrupted = /* @__PURE__ */ new WeakMap<Element, HTMLMediaElement[]>()

/** Lets a dialog's video and audio play until its undo is called. */
export function allowMedia(dialog: Element): () => void {
  // The browser may refuse, as it may refuse `autoplay`.
  for (const media of interrupted.get(dialog) ?? [])
    if (media.isConnected) media.play().catch(() => {})
  return () => {
    const playing = descendants(dialog)
      .filter((part) => part instanceof HTMLMediaElement)
      .filter((media) => !media.paused)
    for (const media of playing) media.pause()
    interrupted.set(
      dialog,
      playing.filter((media) => media.autoplay),
    )
  }
}
