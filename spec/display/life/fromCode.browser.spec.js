// Tips from code, where scrolling and focus matter.
import { beforeEach, describe, expect, test } from 'vitest'
import {
  boxOf,
  click,
  emit,
  expectFocus,
  expectTips,
  expectTipsToStay,
  hover,
  leave,
  mount,
  press,
  run,
  until,
  usePage,
} from '../../browser/support/page.js'
import { expectAbove } from '../place/scenes.js'

usePage()

// The first `createSSRApp` gives every application on the page the renderer that hydrates.
describe.each(['createApp', 'createSSRApp'])('after %s', (create) => {
  beforeEach(() => run((create) => void Vue[create]({}), create))

  const TALL = '<div style="height: 3000px"></div>'

  test.each([
    ['the page', (content) => content, 'html'],
    [
      'a box',
      (content) => `<div id="box" style="height: 200px; overflow: auto">${content}</div>`,
      '#box',
    ],
  ])("a field's error survives the pointer, and scrolling in %s", async (_, around, scroller) => {
    await mount(around('<input id="a" data-tooltip="Hint" style="margin-top: 80px">' + TALL))
    await emit('show::tooltip', { target: 'a', content: 'Required', persistent: true })
    await hover('#a')
    await leave()
    await expectTipsToStay('Required')
    for (const top of [1500, 0, 1500, 0]) {
      await run((scroller, top) => void ($(scroller).scrollTop = top), scroller, top)
      await expectTips(...(top ? [] : ['Required']))
    }
    expectAbove(await boxOf('.tipbus-tip'), await boxOf('#a'))
  })

  test('a step that is off screen shows when it is scrolled to, and has the focus of the step before', async () => {
    await mount(`<button id="a">A</button>${TALL}<button id="b">B</button>${TALL}`)
    await run(() => {
      const step = (target, more) => {
        const content = Vue.h('button', { id: `in-${target}`, onClick: () => step('b') }, target)
        bus.emit('show::popover', { id: 'tour', target, content, persistent: true, ...more })
      }
      step('a', { autoFocus: true })
    })
    await expectFocus('in-a')
    await press('Enter')
    await expectTipsToStay()
    await run(() => $('#b').scrollIntoView({ block: 'center' }))
    await expectTips('b')
    await expectFocus('in-b')
  })

  const SLOW = [
    ['loadData', 'auto-focus :load-data="load"', ''],
    ["loadData, with a field's own autofocus", ':load-data="load"', 'autofocus'],
  ]

  async function askSlowly(props, field) {
    await mount(
      `<PopoverTrigger ${props}><button id="a">A</button><template #content>Form<input id="inner" ${field}></template></PopoverTrigger>
    <input id="next">`,
      () => ({ load: () => new Promise((done) => (window.arrive = done)) }),
    )
    await press('Tab')
    await press('Enter')
  }

  const arrive = () => run(() => window.arrive())

  test.each(SLOW)(
    'a popover that waits for %s leaves focus where the user has put it',
    async (_, props, field) => {
      await askSlowly(props, field)
      await press('Tab')
      await press('x')
      await arrive()
      await expectTipsToStay('Form')
      await press('y')
      expect(await run(() => $('#next').value)).toBe('xy')
    },
  )

  test('it takes focus if the user has waited', async () => {
    await askSlowly('auto-focus :load-data="load"', '')
    await arrive()
    await expectFocus('inner')
  })

  test('a popover that comes back into view takes no focus', async () => {
    await mount(
      `<button id="a">A</button><input id="field" style="position: fixed; top: 0">${TALL}`,
    )
    await run(() => {
      const content = Vue.h('button', { id: 'inner' }, 'Form')
      bus.emit('show::popover', { target: 'a', content, persistent: true, autoFocus: true })
    })
    await expectFocus('inner')
    await click('#field')
    await run(() => scrollTo(0, 1500))
    await until(() => log).toContain('popover::hidden')
    await run(() => scrollTo(0, 0))
    await expectTipsToStay('Form')
    await expectFocus('field')
  })
})
