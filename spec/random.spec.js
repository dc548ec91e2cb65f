import fc from 'fast-check'
import { expect, test, vi } from 'vitest'
import {
  $,
  click,
  emit,
  events,
  hover,
  on,
  payloadsOf,
  press,
  render,
  unmountAll,
  useJsdom,
  wait,
} from './support'

useJsdom()

const TEMPLATE = `<section v-if="mounted">
  <button id="a" data-tooltip="A" aria-describedby="help">A</button>
  <button id="b" title="B" v-tooltip.hover.click>B</button>
  <TooltipTrigger id="tip" v-model:show="shown" persistent><button id="c">C</button><template #content>C</template></TooltipTrigger>
  <button id="d" v-popover="() => later('D')" v-tooltip.d100="'Hint'">D</button>
</section>
<ModalDialog id="m" v-if="mounted" v-model="modal"><button id="e" data-tooltip="E">E</button></ModalDialog>`

const id = fc.constantFrom(...'abcde')
const tooltipId = fc.constantFrom('a', 'b', 'tip', 'd', 'e')
const step = fc.oneof(
  fc.tuple(fc.constantFrom('hover', 'focus', 'click'), id),
  fc.tuple(fc.constantFrom('show', 'hide', 'toggle', 'enable', 'disable'), tooltipId),
  fc.tuple(
    fc.constantFrom('leave', 'escape', 'rect', 'hideAll', 'veto', 'mounted', 'shown', 'modal'),
  ),
  fc.tuple(fc.constant('wait'), fc.constantFrom(1, 100, 250, 600)),
)

async function play(steps) {
  const later = (text) => new Promise((resolve) => resolve(text))
  const { state } = await render(TEMPLATE, {
    mounted: true,
    shown: false,
    modal: false,
    veto: false,
    later,
  })
  const markup = () => $('section').outerHTML.replace(' aria-expanded="false"', '')
  const written = markup()
  events.length = 0
  for (const subject of ['tooltip', 'popover', 'modal']) {
    for (const type of ['show', 'hide'])
      on(`${subject}::${type}`, (notice) => state.veto && notice.preventDefault())
  }

  const actions = {
    hover: (id) => hover('#' + id),
    focus: (id) => $('#' + id).focus(),
    click: (id) => click('#' + id),
    leave: () => hover('body'),
    escape: () => press('Escape'),
    rect: () => emit('show::tooltip', { content: 'Rect', rect: { x: 1, y: 1 } }),
    hideAll: () => emit('hide::all'),
    wait,
  }
  for (const [name, argument] of steps) {
    if (name in state) state[name] = !state[name]
    else if (typeof argument === 'string' && !state.mounted) continue
    else if (name in actions) await actions[name](argument)
    else await emit(`${name}::tooltip`, argument)
    await wait()
    expect(document.querySelectorAll('[role=tooltip]:not(#tip)').length).toBeLessThan(2)
    expect(state.modal && state.mounted).toBe(!!$('dialog[open]'))
  }

  state.veto = false
  await hover('body')
  await emit('hide::all')
  expect(vi.getTimerCount()).toBe(0)
  expect($('.tipbus-tip, dialog[open]')).toBe(null)
  for (const subject of ['tooltip', 'popover', 'modal']) {
    const shows = payloadsOf(`${subject}::show`).filter((notice) => !notice.defaultPrevented)
    expect(payloadsOf(`${subject}::hidden`)).toHaveLength(shows.length)
  }
  if (state.mounted) expect([markup(), state.shown]).toEqual([written, false])
}

test('any sequence of steps leaves the page in order', { timeout: 120_000 }, () =>
  fc.assert(
    fc.asyncProperty(fc.array(step, { maxLength: 30, size: 'max' }), play).afterEach(unmountAll),
    { seed: 1, numRuns: 150 },
  ),
)
