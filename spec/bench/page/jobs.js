import { centreOf, isPaintedAt } from './find.js'
import { settle } from './wait.js'

const isSeen = (element) =>
  element.checkVisibility({ opacityProperty: true, visibilityProperty: true }) &&
  isPaintedAt(element, centreOf(element))

/** What the jobs do in the page, whichever library it has. */
export function createJobs() {
  let focusMoves = 0

  return {
    settle,

    /** The middle of the first such element that a user can see, if there is one. */
    pointOf(selector) {
      const element = [...document.querySelectorAll(selector)].find(isSeen)
      return element && centreOf(element)
    },

    count: (selector) => document.querySelectorAll(selector).length,

    /** Puts so many endless animations at the top of the page, and says how many run. */
    async animate(count) {
      const box = document.body.appendChild(document.createElement('div'))
      box.style = 'position: absolute; inset: 0 0 auto; pointer-events: none'
      box.innerHTML = '<i class="pulse"></i>'.repeat(count)
      await settle()
      return document.getAnimations().length
    },

    makeTableLive: () => document.querySelector('table').setAttribute('aria-live', 'polite'),

    countFocusMoves() {
      addEventListener('focusin', ({ target }) => (focusMoves += !!target.closest('dialog')), true)
    },

    /** How often focus has moved to something in the dialog, or 0 if it has not stayed there. */
    focusMoves: () => (document.activeElement.closest('dialog') ? focusMoves : 0),
  }
}
