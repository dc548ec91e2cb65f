import fc from 'fast-check'
import { expect, test } from 'vitest'
import { emit, expectTips, mount, run, takeProblems, usePage } from '../browser/support/page.js'
import { testBoth } from '../entries.js'

usePage({ mode: 'production' })

const names = ['show', 'hide', 'toggle', 'enable', 'disable'].flatMap((verb) =>
  ['tooltip', 'popover', 'modal'].map((kind) => `${verb}::${kind}`),
)
const keys =
  'id target rect trigger content title placement triggers delay offset fallbackPlacement boundary boundaryPadding container html variant customClass loadingContent returnFocus'.split(
    ' ',
  )
const junk = fc.oneof(
  fc.constantFrom('a', 'm', 'hover', 'top', { x: 9, y: 9 }),
  fc.jsonValue({ maxDepth: 1 }),
)
const request = fc.dictionary(fc.constantFrom(...keys), junk, { maxKeys: 5 })
const payload = fc.oneof(
  junk,
  request,
  request.map((options) => ({ target: 'a', content: 'A', ...options })),
)

async function expectAWorkingPage() {
  await emit('hide::all')
  await emit('enable::tooltip')
  await emit('show::tooltip', 'b')
  await expectTips('B')
  expect(await run(() => window.thrown)).toEqual([])
}

async function mountPage() {
  await mount(
    '<button id="a">A</button><button id="b" data-tooltip="B">B</button><ModalDialog id="m" /><div id="more"></div>',
  )
  await run(() => {
    window.thrown = []
    addEventListener('error', ({ message }) => window.thrown.push(message))
    addEventListener('unhandledrejection', ({ reason }) => window.thrown.push(String(reason)))
  })
}

testBoth('no malformed payload throws in production', async () => {
  await mountPage()
  const commands = fc.sample(
    fc.tuple(fc.constantFrom(...names, 'show::tooltip', 'show::popover'), payload),
    { seed: 1, numRuns: 1000 },
  )
  await run(async (json) => {
    for (const [name, payload] of JSON.parse(json)) {
      bus.emit(name, payload)
      await scheduler.postTask(() => {})
    }
  }, JSON.stringify(commands))
  await expectAWorkingPage()
  // What cannot be used at all is logged.
  await takeProblems()
})

test('no modifier throws or warns in production', async () => {
  await mountPage()
  const modifier = fc.oneof(
    fc.string(),
    fc.stringMatching(/^(d|ds|dh|o|v-|top|left)[-\w]{0,6}$/),
    fc.constantFrom('constructor', '__proto__'),
  )
  await run(
    async (samples) => {
      for (const names of samples) {
        const modifiers = Object.fromEntries(names.map((name) => [name, true]))
        const Trigger = () =>
          Vue.withDirectives(Vue.h('i', { id: 'c' }, 'C'), [
            [VueTipbus.vTooltip, 'C', '', modifiers],
          ])
        Vue.render(Vue.h(Trigger), $('#more'))
        bus.emit('show::tooltip', 'c')
        await scheduler.postTask(() => {})
      }
    },
    fc.sample(fc.array(modifier, { maxLength: 4 }), { seed: 1, numRuns: 200 }),
  )
  await expectAWorkingPage()
})

test('production builds do not warn', async () => {
  await mountPage()
  await emit('show::tooltip', 'nobody')
  await emit('show::modal', 'nobody')
  await emit('show::tooltip', { content: 'A', rect: { x: null } })
  await emit('show::tooltip', { target: 'b', placement: 'above' })
  await expectTips('B')
  expect(await takeProblems()).toEqual([])
})
