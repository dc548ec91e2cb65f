// @vitest-environment node
import { expect, test } from 'vitest'
import { closesOnToggle } from '../../../lib/display/life/holds'
import { next } from '../../../lib/display/life/machine'

const FACTS =
  'isWarm isPassing isCrossing isInUse isEmpty isEmptied isLoading isGone staysOpenUnseen isInTheWay isHidden'

/** Facts that are all false but those given. */
function factsOf({ options, overrides = {}, hoverDelay, controlled, ...given }) {
  const answers = {
    ...Object.fromEntries(FACTS.split(' ').map((name) => [name, false])),
    ...given,
  }
  return {
    ...Object.fromEntries(Object.entries(answers).map(([name, value]) => [name, () => value])),
    ask: (question) => answers[question],
    request: () => ({
      options: { triggers: 'hover focus', ...options },
      overrides,
      hoverDelay,
      controlled,
    }),
  }
}

const hover = { cause: 'hover' }
const focus = { cause: 'focus' }
const after = (ms, rest) => ({ timer: { ms, rest, cause: 'hover' } })
const overdue = { timer: hover }
const hovered = { holds: ['hover'], ...hover }
const prefetch = { options: { prefetch: true } }
const [delayed, waiting, open, closing, closed] = 'delayed waiting open closing closed'
  .split(' ')
  .map((state) => (life) => ({ state, ...life }))

// prettier-ignore
test.each([
  // The rule; the life, the input, the command and the facts; the life afterwards and the effects.
  ['a hover waits 500 ms', delayed(), 'show', hover, {}, delayed({ holds: ['hover'], ...after(500) }), ''],
  ["or the plugin's delay", delayed(), 'show', hover, { hoverDelay: 50 }, delayed(after(50)), ''],
  ['a second hover keeps the timer', delayed(after(7)), 'show', hover, {}, delayed(after(7)), ''],
  ['warmth skips the delay', delayed(), 'show', hover, { isWarm: true }, waiting(), 'load look'],
  ["but not the trigger's own", delayed(), 'show', { ...hover, delay: 80 }, { isWarm: true }, delayed(after(80)), ''],
  ['focus overtakes a hover', delayed(after(500)), 'show', focus, {}, waiting({ ...focus, timer: undefined }), 'load look'],
  ['a touch waits for a long press', delayed(), 'show', { cause: 'touch', delay: 0 }, {}, delayed({ timer: { ms: 500, cause: 'touch' } }), ''],
  ['a pointer in passing opens nothing', delayed(after(500)), 'timeout', {}, { isPassing: true }, delayed(after(16)), ''],
  ['nor does a held key', delayed(), 'show', focus, { isPassing: true }, delayed({ timer: { ms: 16, cause: 'focus' } }), ''],
  ['leaving cancels', delayed(hovered), 'hide', hover, {}, closed(), 'giveUp'],
  ['prefetch lets a sweep go by', delayed(), 'show', hover, prefetch, delayed(after(95, 405)), ''],
  ['also when warm', delayed(), 'show', hover, { ...prefetch, isWarm: true }, delayed(after(95, 0)), ''],
  ['then loads', delayed(after(95, 405)), 'timeout', {}, prefetch, delayed(after(405)), 'load'],
  ['for focus, it loads at once', delayed(), 'show', { ...focus, delay: 300 }, prefetch, delayed(), 'load'],

  ['content and sight ask to show', waiting(), 'look', {}, {}, waiting(), 'askToShow'],
  ['the first look is patient', waiting(), 'look', {}, { isEmpty: true }, waiting(), ''],
  ['the next is not', waiting(), 'change', {}, { isEmpty: true }, closed(), 'giveUp'],
  ['loading waits', waiting(), 'change', {}, { isEmpty: true, isLoading: true }, waiting(), ''],
  ['a hold waits for sight', waiting(hovered), 'change', {}, { isHidden: true }, waiting(), ''],
  ['so does a show prop', waiting(), 'change', {}, { isHidden: true, controlled: true }, waiting(), ''],
  ['the user opens nothing over a menu', waiting(hovered), 'look', {}, { isInTheWay: true }, closed(), 'giveUp'],
  ['an allowed show opens', waiting(), 'allowed', {}, {}, open(), 'open'],
  ['a vetoed one ends', waiting(), 'vetoed', {}, {}, closed(), 'giveUp'],

  ['the fade ends in shown', open(), 'faded', {}, {}, open(), 'announceShown'],
  ['leaving waits 200 ms', open(hovered), 'hide', hover, {}, open({ holds: [], ...after(200) }), ''],
  ['coming back cancels that', open(after(200)), 'show', hover, {}, open({ timer: undefined }), ''],
  ['another hold keeps it', open({ holds: ['hover', 'click'] }), 'hide', hover, {}, open({ holds: ['click'], timer: undefined }), ''],
  ['blur releases them all', open({ holds: ['click'] }), 'hide', focus, { options: { triggers: 'click blur' } }, open(focus), 'askToHide'],
  ['so does code', open(hovered), 'hide', {}, { isInUse: true }, open({ holds: [], cause: undefined }), 'askToHide'],
  ['a crossing pointer is waited for', open(after(200)), 'timeout', {}, { isCrossing: true }, open(after(16)), ''],
  ['use is waited for with no timer', open(after(200)), 'timeout', {}, { isInUse: true }, open(overdue), ''],
  ['until a change ends it', open(overdue), 'change', {}, {}, open({ timer: undefined }), 'askToHide'],
  ['a change does not hurry a delay', open(after(200)), 'change', {}, {}, open(after(200)), ''],
  ['an unseen target takes it along', open(hovered), 'change', {}, { isHidden: true }, open({ cause: undefined }), 'askToHide skipFade'],
  ['unless the user works in it', open(), 'change', {}, { isHidden: true, staysOpenUnseen: true }, open(), ''],
  ['no content closes it', open(), 'change', {}, { isEmpty: true }, open(), 'askToHide'],
  ['an allowed hide starts to close', open(), 'allowed', {}, {}, closing(), 'withdraw'],
  ['a vetoed one does not', open(), 'vetoed', {}, {}, open(), ''],

  ['the fade ends it', closing(), 'faded', {}, {}, closed(), 'finish'],
  ['nothing brings it back', closing(), 'show', hover, {}, closing({ holds: [] }), ''],
  ['a closed tip takes no input', closed(), 'hide', {}, {}, closed(), ''],
])('%s', (_, before, input, command, facts, expected, effects) => {
  const life = { holds: [], ...before }
  const [changes, ...done] = next(life, input, factsOf(facts), command)
  const afterwards = { ...life, ...changes }
  const picked = Object.fromEntries(Object.keys(expected).map((name) => [name, afterwards[name]]))
  expect([picked, done.join(' ')]).toEqual([expected, effects])
})

test.each([
  ['a click pins what hover holds', open(hovered), 'click', false],
  ['a click closes what a click holds', open({ holds: ['click'] }), 'click', true],
  ['a click closes what code opened', open({ holds: [] }), 'click', true],
  ['code closes what is open', open(hovered), undefined, true],
  ['code hurries a hover', delayed(hovered), undefined, false],
])('toggling: %s', (_, life, cause, closes) => {
  expect(closesOnToggle(life, cause)).toBe(closes)
})
