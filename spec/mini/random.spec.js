// Seeded random sequences of input and commands.
import fc from 'fast-check'
import { expect, vi } from 'vitest'
import { testBoth } from '../entries.js'
import {
  $,
  click,
  emit,
  events,
  hover,
  notices,
  press,
  render,
  tips,
  unmountAll,
  useJsdom,
  wait,
} from '../support'
import { useStyleCache } from '../styleCache'

useJsdom()
useStyleCache()

const PAGE = `<button id="a" data-tooltip="A" /><button id="b" v-tooltip="text" />
  <TooltipTrigger v-if="isThere"><button id="c" /><template #content><input id="field" data-tooltip="F"></template></TooltipTrigger>`

const at = (act) => (state, id) => $(`#${id}`) && act(`#${id}`)
const ACTIONS = {
  hover: at(hover),
  click: at(click),
  focus: at((selector) => $(selector).focus()),
  show: at((target) => emit('show::tooltip', { target })),
  toggle: at((target) => emit('toggle::tooltip', { target })),
  hide: at((target) => emit('hide::tooltip', { target, delay: 50 })),
  message: at((target) =>
    emit('show::tooltip', { id: 'one', target, content: 'M', duration: 300 }),
  ),
  rect: () => emit('show::tooltip', { id: 'one', rect: { x: 9, y: 9 }, content: 'R' }),
  leave: () => hover('body'),
  escape: () => press('Escape'),
  empty: (state) => (state.text = state.text ? '' : 'B'),
  unmount: (state) => (state.isThere = !state.isThere),
}

const step = fc.tuple(
  fc.constantFrom(...Object.keys(ACTIONS)),
  fc.constantFrom('a', 'b', 'c', 'field'),
  fc.constantFrom(0, 100, 600),
)
const count = (name) => notices().filter((other) => other === `tooltip::${name}`).length

async function play(steps) {
  events.length = 0
  const { state } = await render(PAGE, { text: 'B', isThere: true })
  for (const [action, id, ms] of steps) {
    await ACTIONS[action](state, id)
    await wait(ms)
    expect(document.querySelectorAll('#one').length).toBeLessThan(2)
  }
  await emit('hide::all')
  await wait(1)
  expect([tips(), vi.getTimerCount(), $('[aria-describedby],[role=status]')]).toEqual([[], 0, null])
  expect(count('hidden')).toBe(count('show'))
}

testBoth('each show has one hidden, an id is one tip, and hide::all leaves nothing', () => {
  const sequences = fc.array(step, { minLength: 10, maxLength: 25 })
  return fc.assert(fc.asyncProperty(sequences, play).afterEach(unmountAll), {
    seed: 24,
    numRuns: 60,
  })
})
