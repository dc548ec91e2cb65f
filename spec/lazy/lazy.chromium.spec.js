import { resolve } from 'node:path'
import { build } from 'esbuild'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import {
  centreOf,
  click,
  clickAt,
  driver,
  emit,
  expectFocus,
  expectModals,
  expectTips,
  expectTipsToStay,
  hover,
  leave,
  mount,
  outlast,
  press,
  run,
  takeProblems,
  tips,
  until,
  usePage,
} from '../browser/support/page.js'
import { clientOptions, pageFiles, serve } from '../browser/support/server.js'

usePage({ context: { hasTouch: true } })

const TEMPLATE = `<button id="a" data-tooltip="A" @click="clicks++">A</button>
  <button id="b" v-tooltip="'B'">B</button><button id="c" v-popover="'C'">C</button>`

let server
beforeAll(async () => {
  const contents = `export * from './lazy.mjs'; export { ModalDialog } from './vue-tipbus.mjs'`
  function useLazy(build) {
    build.onResolve({ filter: /dist.vue-tipbus.mjs$/ }, ({ path }) => ({ path, namespace: 'lazy' }))
    build.onLoad({ filter: /./, namespace: 'lazy' }, () => ({
      contents,
      resolveDir: resolve('dist'),
    }))
  }
  const { outputFiles } = await build({
    ...clientOptions('development'),
    format: 'esm',
    splitting: true,
    outdir: '/',
    plugins: [{ name: 'lazy', setup: useLazy }],
  })
  const files = {
    ...pageFiles(),
    ...Object.fromEntries(outputFiles.map(({ path, text }) => [path, text])),
  }
  files['/'] = files['/'].replace('src="/client.js"', 'type="module" $&')
  server = await serve(files)
})
afterAll(() => server.close())

/** Opens the page with the display's chunk held back. Returns the requests for it. */
async function open(template = TEMPLATE, plugin) {
  const requests = []
  await driver.page.route('**/display-*', (route) => void requests.push(route))
  await driver.page.goto(server.url)
  await mount(template, () => ({ clicks: 0 }), { display: false, plugin })
  return requests
}

async function deliver(requests, after = 300) {
  await expect.poll(() => requests.length).toBe(1)
  await outlast(after)
  await requests.pop().continue()
  await until(() => !!$('#app > div[style]')).toBe(true)
}

async function touch(type, selector) {
  const devtools = (driver.devtools ??= await driver.page.context().newCDPSession(driver.page))
  const [x, y] = selector ? await centreOf(selector) : []
  await devtools.send('Input.dispatchTouchEvent', { type, touchPoints: x ? [{ x, y }] : [] })
  if (!selector) delete driver.devtools
}

test('nothing is fetched until the page is used, not even for a hide', async () => {
  const requests = await open()
  await emit('hide::all')
  await outlast(1000)
  expect(requests).toEqual([])
})

describe('with the display 300 ms late', () => {
  const commands = (...list) => run((list) => list.forEach((command) => bus.emit(...command)), list)

  test.each([
    ['a hover', [() => hover('#a')], ['A']],
    ['a hover that moves on', [() => hover('#a'), () => hover('#b'), leave], []],
    ['Tab twice', [() => press('Tab'), () => press('Tab')], ['B']],
    ['a click', [() => click('#c')], ['C']],
    ['two clicks', [() => click('#c'), () => click('#c')], []],
    ['a click, then Escape', [() => click('#c'), () => press('Escape')], []],
    ['a click, then one outside', [() => click('#c'), () => clickAt(5, 500)], []],
    ['a tap', [() => touch('touchStart', '#a'), () => touch('touchEnd')], []],
    [
      'commands',
      [
        () =>
          commands(
            ['show::tooltip', 'a'],
            ['hide::all'],
            ['show::popover', 'c'],
            ['disable::tooltip', 'b'],
          ),
        () => hover('#b'),
      ],
      ['C'],
    ],
  ])('%s ends as with the main entry', async (_, acts, expected) => {
    const requests = await open()
    for (const act of acts) await act()
    await deliver(requests)
    await expectTipsToStay(...expected)
  })

  test('the hover delay counts from the hover', async () => {
    const requests = await open(TEMPLATE, { tooltip: { delay: 60_000 } })
    await hover('#a')
    await run(() => {
      const { now } = Date
      Date.now = () => now() + 59_000
    })
    await deliver(requests)
    await outlast(1000)
    expect(await tips()).toEqual(['A'])
  })

  test('a long press shows the tooltip, and does not activate the control', async () => {
    const requests = await open()
    await touch('touchStart', '#a')
    await deliver(requests)
    await expectTips('A')
    await touch('touchEnd')
    await expectTipsToStay('A')
    expect(await run(() => state.clicks)).toBe(0)
  })

  test('the application hears each event and command once', async () => {
    const requests = await open()
    await click('#a')
    await emit('show::popover', 'c')
    await deliver(requests)
    await until(() => log).toContain('popover::shown')
    expect(
      await run(() => [state.clicks, log.filter((name) => name === 'show::popover').length]),
    ).toEqual([1, 1])
  })

  test('an open show prop fetches it', async () => {
    await deliver(await open('<TooltipTrigger show content="Open">A</TooltipTrigger>'))
    await expectTipsToStay('Open')
  })
})

describe('what the user has done since', () => {
  const FORM = '<template #content>Form<input id="inner"></template>'

  test.each([
    ['a click', `<PopoverTrigger auto-focus><button id="a">A</button>${FORM}</PopoverTrigger>`, []],
    [
      'a command',
      `<button id="a" @click="bus.emit('show::popover', 'form')">A</button>
      <PopoverTrigger id="form" auto-focus>B${FORM}</PopoverTrigger>`,
      ['Form'],
    ],
  ])('keeps its focus from an auto-focus popover that %s asked for', async (_, trigger, shown) => {
    const requests = await open(trigger + '<p style="margin-top: 99px"><input id="field"></p>')
    await click('#a')
    await click('#field')
    await press('x')
    await deliver(requests)
    await expectTipsToStay(...shown)
    await press('y')
    expect(await run(() => $('#field').value)).toBe('xy')
  })

  describe('with a modal', () => {
    async function openWithModal() {
      const requests = await open('<button id="a" data-tooltip="A">A</button>')
      await run(() => {
        const modal = Vue.h(VueTipbus.ModalDialog, { id: 'm', noFade: true }, () =>
          Vue.h('input', { id: 'field' }),
        )
        Vue.render(modal, document.body.appendChild(document.createElement('div')))
        $('#a').onclick = () => bus.emit('show::modal', 'm')
      })
      return requests
    }

    test('is not undone by an earlier click on the backdrop', async () => {
      const requests = await openWithModal()
      await click('#a')
      await expectModals('m')
      await clickAt(5, 500)
      await expectModals()
      await click('#a')
      await click('#field')
      await press('x')
      await deliver(requests)
      await expectTipsToStay()
      await expectModals('m')
      await expectFocus('field')
    })

    test('opens no tip for the focus that it gave back', async () => {
      const requests = await openWithModal()
      await press('Tab')
      await press('Enter')
      await expectModals('m')
      await press('Escape')
      await expectFocus('a')
      await deliver(requests)
      await expectTipsToStay()
    })
  })
})

test('a failed fetch is logged, leaves the page working, and is tried again', async () => {
  const requests = await open()
  await press('Tab')
  await expect.poll(() => requests.length).toBe(1)
  await requests.pop().abort()
  await until(() => window.problems.length).toBe(1)
  expect(await takeProblems()).toEqual([expect.stringContaining('Could not load the display')])
  await click('#c')
  await deliver(requests)
  await expectTipsToStay('C')
})
