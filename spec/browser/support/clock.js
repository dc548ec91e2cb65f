// Runs in the test page. Time passes as usual there, and a test can also skip ahead.
// A skip moves `setTimeout`, `Date.now` and CSS transitions. Frames, observers and scrolling are real.

/** The browser's own, so that a test which spies on the page's does not count the clock's calls. */
const real = {
  setTimeout: setTimeout.bind(window),
  clearTimeout: clearTimeout.bind(window),
  requestAnimationFrame: requestAnimationFrame.bind(window),
  now: Date.now,
}

/** During a long skip, the page is drawn once in this many ms, so that observers keep up. */
const DRAW_EVERY = 100
/** A test that waits for something skips to no timer further away than this, in ms. */
const HORIZON = 1000

const timers = new Map()
// Far from the ids of `setInterval`, which the browser still gives.
let lastId = 2 ** 30
let skipped = 0
let frozenAt

const now = () => (frozenAt ?? real.now()) + skipped
const nextDue = () => Math.min(...[...timers.values()].map(({ due }) => due))
const tick = () => new Promise((done) => real.setTimeout(done))
const draw = () => new Promise(real.requestAnimationFrame).then(tick)

function arm(timer, left = timer.due - now()) {
  real.clearTimeout(timer.handle)
  if (!frozenAt || left <= 0) timer.handle = real.setTimeout(timer.fire, left)
}

Date.now = now

window.setTimeout = (task, ms, ...args) => {
  const id = ++lastId
  const delay = Math.max(0, Math.trunc(ms) || 0)
  const fire = () => (timers.delete(id), task(...args))
  const timer = { due: now() + delay, fire }
  timers.set(id, timer)
  arm(timer, delay)
  return id
}

window.clearTimeout = (id) => {
  real.clearTimeout(timers.get(id)?.handle ?? id)
  timers.delete(id)
}

/** Moves the time to `due`, and lets the timers that are then due fire, each in a task of its own. */
function jumpTo(due) {
  const ms = Math.max(0, due - now())
  skipped += ms
  for (const animation of document.getAnimations()) {
    if (animation.playState === 'running' && animation.timeline === document.timeline) {
      animation.currentTime += ms * animation.playbackRate
    }
  }
  for (const timer of [...timers.values()].sort((a, b) => a.due - b.due)) arm(timer)
  return tick()
}

window.testClock = {
  /** From here on, only a skip moves the time, so a timer fires at the same point in every run. */
  freeze() {
    frozenAt = real.now()
    for (const timer of timers.values()) arm(timer)
  },

  isWaiting: () => timers.size > 0,

  /** Skips `ms`, stopping at each timer on the way. */
  async skip(ms) {
    const end = now() + ms
    let drawnAt = -Infinity
    do {
      if (now() - drawnAt >= DRAW_EVERY) {
        await draw()
        drawnAt = now()
      }
      await jumpTo(Math.min(nextDue(), end))
    } while (now() < end)
  },

  /** Draws a frame, after a skip to the next timer if `skips`. */
  async step(skips) {
    if (skips && nextDue() - now() <= HORIZON) await jumpTo(nextDue())
    await draw()
  },
}
