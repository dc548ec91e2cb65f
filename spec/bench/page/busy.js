import { triggerIn } from './find.js'
import { nextFrame, settle } from './wait.js'

/** Goes 2 px a frame, and turns every 15 frames, so that the open tip's target stays in view. */
const distanceAt = (frame) => 2 * Math.abs(((frame + 15) % 30) - 15)

/** What a busy page does in each frame. */
export function createBusyPage() {
  const pane = document.querySelector('#app')
  let far
  const scenes = {
    page: (distance) => scrollTo(0, distance),
    // Fast enough that fields keep coming into view and leaving it.
    form: (distance) => scrollTo(0, 200 + 5 * distance),
    pane: (distance) => (pane.scrollTop = distance),
    animation: (distance) => (far.style.translate = `${distance}px`),
  }

  return {
    /** Lays the page out for a scene, and makes a row's trigger focusable. */
    stage({ scene, row }) {
      far ??= Object.assign(document.body.appendChild(document.createElement('div')), {
        className: 'far',
      })
      pane.className = scene === 'pane' ? 'pane' : ''
      triggerIn(row).tabIndex = 0
    },

    async play({ scene, frames }) {
      for (let frame = 1; frame <= frames; frame++) {
        await nextFrame()
        scenes[scene](distanceAt(frame))
      }
    },

    focus: (row) => triggerIn(row).focus({ preventScroll: true }),

    /** Goes through these distances, one in each frame. */
    async visit({ scene, distances }) {
      for (const distance of distances) {
        scenes[scene](distance)
        await nextFrame()
      }
      await settle()
    },
  }
}
