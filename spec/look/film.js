// Records what an element looks like in each frame while it enters or leaves.
import { run, until } from '../browser/support/page.js'

/** So long that it passes by `play`, and the machine's speed does not matter. */
export const DURATION = 60_000

/** Runs in the page. No frame is recorded while the element is not drawn. */
function start(selector) {
  const film = (window.film = [])
  const box = (element) => element?.getBoundingClientRect().toJSON()
  const record = () => {
    if (window.film !== film) return
    requestAnimationFrame(record)
    const element = window.$(selector)
    if (!element?.checkVisibility()) return
    const [animation] = element.getAnimations()
    film.push({
      state: element.dataset.state,
      side: element.dataset.side,
      opacity: +getComputedStyle(element).opacity,
      box: box(element),
      arrow: box(element.querySelector('.tipbus-arrow')),
      isAnimating: animation?.playState === 'running',
    })
  }
  record()
}

export const startFilm = (selector) => run(start, selector)
export const framesWhile = (state) =>
  run((state) => window.film.filter((frame) => frame.state === state), state)

const typesOfNotices = () =>
  window.log
    .filter((name) => /^(tooltip|popover|modal)::/.test(name))
    .map((name) => name.split('::')[1])

export const expectNotices = (...types) => until(typesOfNotices).toEqual(types)

/** Runs in the page: skips an eighth of `DURATION` in each frame, until the last notice is of this type. */
async function play(type, step) {
  const hasCome = () =>
    window.log.findLast((name) => /^(tooltip|modal)::/.test(name))?.endsWith(type)
  for (let frames = 0; frames < 20 && !hasCome(); frames++) await window.testClock.skip(step)
}

/** Plays on until the last of these notices, and checks them all. */
export async function playTo(...types) {
  await run(play, types.at(-1), DURATION / 8)
  await expectNotices(...types)
}

export const LIFE = ['show', 'shown', 'hide', 'hidden']

export const centre = ({ x, y, width, height }) => ({ x: x + width / 2, y: y + height / 2 })
export const distance = (a, b) => Math.hypot(a.x - b.x, a.y - b.y)

/** The rules of an application whose elements come from `away` and go back to it. */
export const keyframes = (selector, away, duration = DURATION) => `
  ${selector}[data-state='open']:not([data-instant]) { animation: enter ${duration}ms linear }
  ${selector}[data-state='closed']:not([data-instant]) { animation: leave ${duration}ms linear }
  @keyframes enter { from { ${away} } }
  @keyframes leave { to { ${away} } }`

/** The same by a transition. */
export const transition = (selector, away, duration = DURATION) => `
  ${selector}:not([data-state='open']) { ${away} }
  ${selector}[data-state] { transition: opacity ${duration}ms linear, ${away.split(':')[0]} ${duration}ms linear }`
