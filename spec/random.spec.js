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
import { useStyleCache } from './styleCache'

useJsdom()
useStyleCache()

const TEMPLATE = `<section v-if="mounted">
  <button id="a" data-tooltip="A" aria-describedby="help">A</button>
  <button id="b" title="B" v-tooltip.hover.click>B</button>
  <TooltipTrigger id="tip" v-model:show="shown" persistent><button id="c">C</button><template #content>C</template></TooltipTrigger>
  <button id="d" v-popover="() => later('D')" v-tooltip.d100="'Hint'">D</button>
  <input id="f" v-tooltip.focus="text" :style="{ visibility: away ? 'hidden' : 'visible' }">
  <PopoverTrigger selector="b" :get-item="(cell) => ({ id: cell.dataset.row })" :load-data="({ item }) => later(item.id)">
    <b id="g" :data-row="swapped ? 2 : 1" />
    <template #loading>…</template>
    <template #content="{ item, data }"><input id="draft" :data-item="item.id" :data-loaded="data"></template>
  </PopoverTrigger>
</section>
<ModalDialog id="m" v-if="mounted" v-model="modal"><button id="e" data-tooltip="E">E</button></ModalDialog>`

const id = fc.constantFrom(...'abcdefg')
const tooltipId = fc.constantFrom('a', 'b', 'tip', 'd', 'e')
const step = fc.oneof(
  fc.tuple(fc.constantFrom('hover', 'focus', 'click'), id),
  fc.tuple(fc.constantFrom('show', 'hide', 'toggle', 'enable', 'disable'), tooltipId),
  fc.tuple(
    fc.constantFrom('leave', 'escape', 'rect', 'hideAll', 'veto', 'mounted', 'shown', 'modal'),
  ),
  fc.tuple(fc.constantFrom('message', 'hold', 'step'), id),
  fc.tuple(fc.constantFrom('type', 'draft', 'swapped', 'away')),
  fc.tuple(fc.constant('wait'), fc.constantFrom(1, 100, 250, 600)),
)

const all = (selector) => [...document.querySelectorAll(selector)]

async function play(steps) {
  const later = (text) => new Promise((resolve) => resolve(text))
  const { state } = await render(TEMPLATE, {
    mounted: true,
    shown: false,
    modal: false,
    veto: false,
    swapped: false,
    away: false,
    text: '',
    later,
  })
  const markup = () => $('section').outerHTML.replaceAll(' aria-expanded="false"', '')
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
    message: (target) => emit('show::tooltip', { target, content: 'Copied', duration: 300 }),
    hold: (target) => emit('show::tooltip', { target, content: 'Required', persistent: true }),
    step: (target) =>
      emit('show::popover', { id: 'tour', target, content: 'Step', persistent: true }),
    type: () => (state.text = state.text ? '' : 'Typed'),
    draft() {
      $('#draft')?.focus()
      $('#draft')?.dispatchEvent(new Event('input', { bubbles: true }))
    },
    hideAll: () => emit('hide::all'),
    wait,
  }
  let hasCodeHeld = false
  for (const [name, argument] of steps) {
    hasCodeHeld ||= name === 'message' || name === 'hold'
    if (name in state) state[name] = !state[name]
    else if (typeof argument === 'string' && !state.mounted) continue
    else if (name in actions) await actions[name](argument)
    else await emit(`${name}::tooltip`, argument)
    await wait()
    if (!hasCodeHeld) expect(all('[role=tooltip]:not(#tip)').length).toBeLessThan(2)
    const ids = all('.tipbus-tip').map(({ id }) => id)
    expect(ids).toEqual([...new Set(ids)])
    for (const { dataset } of all('#draft')) expect(dataset.loaded).toBe(dataset.item)
    expect(state.modal && state.mounted).toBe(!!$('dialog[open]'))
  }

  state.veto = false
  await hover('body')
  await emit('hide::all')
  expect(vi.getTimerCount()).toBe(0)
  expect($('.tipbus-tip, dialog[open], [role=status]')).toBe(null)
  // A tip that still waited would open now.
  Object.assign(state, { away: false, swapped: false, text: 'Back' })
  await wait(1000)
  expect($('.tipbus-tip')).toBe(null)
  for (const subject of ['tooltip', 'popover', 'modal']) {
    const shows = payloadsOf(`${subject}::show`).filter((notice) => !notice.defaultPrevented)
    expect(payloadsOf(`${subject}::hidden`)).toHaveLength(shows.length)
  }
  if (state.mounted) expect([markup(), state.shown]).toEqual([written, false])
}

test.for([1, 2, 3])(
  'any sequence of steps leaves the page in order: seed %i',
  { timeout: 120_000 },
  (seed) =>
    fc.assert(
      fc.asyncProperty(fc.array(step, { maxLength: 30, size: 'max' }), play).afterEach(unmountAll),
      { seed, numRuns: 60 },
    ),
)
