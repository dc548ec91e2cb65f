/* global $, bus, state */
// What a seed stands for: steps of a user, of data and of code. A step is plain JSON.
import fc from 'fast-check'

const TRIGGERS = [
  'hint',
  'bound',
  'field',
  'card',
  'menu',
  'fickle',
  'row',
  'link',
  'cut',
  'far',
  'inner',
]
const IN_CARD = ['words', 'draft', 'draft', 'copy', 'done']
/** A place on the page where there is nothing. */
const NOWHERE = 'nowhere'

/** Each ends well inside a later step's second, so that no state is read in the middle of a fade. */
const DURATION = 2300
const DELAYS = [200, 1200]

const oneOf = (...values) => fc.constantFrom(...values)
const weighted = (...pairs) =>
  fc.oneof(...pairs.map(([weight, arbitrary]) => ({ weight, arbitrary })))
/** Leaves out the keys whose values are `undefined`. */
const record = (model) => fc.record(model).map((value) => JSON.parse(JSON.stringify(value)))
const step = (kind, model) => record({ kind: fc.constant(kind), ...model })
const sometimes = (...values) => weighted([2, fc.constant(undefined)], [1, oneOf(...values)])

const place = weighted(
  [5, oneOf(...TRIGGERS, 'plain')],
  [2, oneOf('card')],
  [5, oneOf(...IN_CARD)],
  [1, oneOf(NOWHERE)],
)

const target = oneOf(...TRIGGERS, 'card', 'plain', 'plain')
const rect = oneOf({ x: 520, y: 100 }, { x: 180, y: 270, width: 40, height: 20 })
const id = oneOf('x', 'x', 'x', 'y', 'hint', 'bound', 'row', 'card-tip')
const ownId = oneOf(undefined, 'x', 'x', 'y')
const content = oneOf('One', 'Another one')
const placement = sometimes('bottom', 'right')
const duration = sometimes(DURATION)

const showing = (where) =>
  weighted(
    [3, record({ id: ownId, ...where, content, placement, duration, delay: sometimes(...DELAYS) })],
    [1, record({ id: ownId, ...where, duration })],
  )
const showRequest = weighted(
  [4, showing({ target })],
  [2, showing({ rect })],
  [2, id],
  [1, record({ id, content: fc.option(content, { nil: undefined }), duration })],
)
const hideRequest = weighted(
  [2, id],
  [1, record({ id, delay: sometimes(...DELAYS) })],
  [2, record({ target, delay: sometimes(...DELAYS) })],
  [1, fc.constant(undefined)],
)

const change = fc.oneof(
  record({ text: oneOf('Some text', 'Some other, longer text') }),
  record({ placement: oneOf('top', 'left') }),
  record({ help: oneOf('help', 'error') }),
  record({ disabled: fc.boolean() }),
  record({ isThere: fc.boolean() }),
  record({ isShown: fc.boolean() }),
)

const anyStep = weighted(
  [10, step('hover', { at: place })],
  [6, step('click', { at: place })],
  [2, step('tap', { at: place })],
  [3, step('longPress', { at: place })],
  [1, step('swipe', { by: oneOf(-120, 120) })],
  [3, step('wheel', { by: oneOf(-700, -50, 50, 50, 700) })],
  [7, step('press', { key: oneOf('Tab', 'Tab', 'Tab', 'Shift+Tab', 'Escape', 'Enter') })],
  [6, step('type')],
  [4, step('change', { data: change })],
  [1, step('dialog')],
  [8, step('emit', { command: oneOf('show', 'show', 'show', 'toggle'), request: showRequest })],
  [2, step('emit', { command: oneOf('hide'), request: hideRequest })],
  [1, step('emit', { command: oneOf('hideAll') })],
)

/** Many of them cannot be taken when their turn comes, such as a click in a card that is closed. */
export const stepsOf = (seed) => fc.sample(anyStep, { seed, numRuns: 36, unbiased: true })

/** Runs in the page. Returns the point to act at, `true` if none is needed, or nothing if the step cannot be taken. */
export function prepare({ kind, at, key, request }) {
  const { find } = window.scene
  if (kind === 'type') return document.activeElement.matches('input')
  // Each tab of the test would find another state of the browser's own controls.
  if (key?.endsWith('Tab')) {
    const ends = key === 'Tab' ? '#far, #inner' : 'body, #hint, #first, dialog'
    return !document.activeElement.matches(ends)
  }
  if (request?.target) return !!find(request.target)
  if (at === 'nowhere') return { x: 20, y: 60 }
  if (!at) return true
  const element = find(at)
  const line = element && [...element.getClientRects()].at(-1)
  if (!line) return
  const [x, y] = [line.x + line.width / 2, line.y + line.height / 2].map(Math.round)
  return element.contains(document.elementFromPoint(x, y)) && { x, y }
}

function emit({ command, request }) {
  if (command === 'hideAll') return bus.emit('hide::all')
  if (request?.delay) window.scene.dueAt = Date.now() + request.delay
  const target = request?.target && window.scene.find(request.target)
  bus.emit(`${command}::tooltip`, target ? { ...request, target } : request)
}

/** How each kind of step is taken, in a tab of `play.js`. */
export const ACTIONS = {
  hover: ({ page }, _, { x, y }) => page.mouse.move(x, y),
  click: ({ page }, _, { x, y }) => page.mouse.click(x, y),
  // A finger lands beside the mouse's spot, or the mouse would seem not to have moved when it comes.
  tap: ({ page }, _, { x, y }) => page.touchscreen.tap(x + 1, y),
  async longPress({ page, touch }, _, point) {
    await touch('touchStart', { x: point.x + 1, y: point.y })
    await page.evaluate(() => window.testClock.skip(1000))
    await touch('touchEnd')
  },
  async swipe({ page, touch }, { by }) {
    await touch('touchStart', { x: 20, y: 300 })
    await touch('touchMove', { x: 20, y: 300 - by })
    await page.evaluate(() => window.scene.endOfScroll())
    // A finger that is cancelled flings nothing.
    await touch('touchCancel')
  },
  wheel: ({ page }, { by }) => page.mouse.wheel(0, by),
  press: ({ page }, { key }) => page.keyboard.press(key),
  type: ({ page }) => page.keyboard.press('a'),
  change: ({ page }, { data }) => page.evaluate((data) => void Object.assign(state, data), data),
  dialog: ({ page }) =>
    page.evaluate(() => ($('dialog').open ? $('dialog').close() : $('dialog').showModal())),
  emit: ({ page }, step) => page.evaluate(emit, step),
}
