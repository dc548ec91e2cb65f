import { describe, expect, test } from 'vitest'
import {
  boxOf,
  click,
  clickAt,
  emit,
  expectFocus,
  expectModals,
  expectTips,
  expectTipsToStay,
  hover,
  leave,
  mount,
  press,
  run,
  set,
  until,
  usePage,
} from '../browser/support/page.js'
import { expectModalsToStay, modal, open, opener } from './scenes.js'

usePage()

describe('focus', () => {
  test('stays in its field when a sort moves the row that declares the modal', async () => {
    const row = modal(`v-if="row === 'a'"`, '<input id="field" autofocus>')
    await mount(`${opener}<div v-for="row in rows" :key="row">${row}</div>`, () => ({
      rows: ['a', 'b', 'c'],
    }))
    await open()
    await expectFocus('field')
    await set({ rows: ['b', 'c', 'a'] })
    await expectModalsToStay('m')
    await expectFocus('field')
  })

  test('goes to the dialog, and Tab wraps both ways', async () => {
    await mount(opener + modal())
    await open()
    await expectFocus('m')
    for (const [key, id] of [
      ['Tab', '×'],
      ['Tab', 'Cancel'],
      ['Tab', 'OK'],
      ['Tab', '×'],
      ['Shift+Tab', 'OK'],
    ]) {
      await press(key)
      await expectFocus(id)
    }
  })

  test.each([
    ['[autofocus]', '<input id="field" autofocus>'],
    [
      'where lazy content put it',
      '<input autofocus><input id="field" @vue:mounted="$event.el.focus()">',
    ],
  ])('goes to %s', async (_, body) => {
    await mount(opener + modal('lazy', body))
    await open()
    await expectFocus('field')
  })

  test('returns to the one of two openers that was used, with no tooltip', async () => {
    await mount(opener + '<span id="second" v-modal:m data-tooltip="Hint">Second</span>' + modal())
    await press('Tab')
    await press('Tab')
    await expectTips('Hint')
    await press('Space')
    await expectModals('m')
    await expectTips()
    await press('Escape')
    await expectFocus('second')
    await expectTipsToStay()
  })

  test('returns with no tooltip also from outside a modal that lets focus out', async () => {
    await mount(
      '<button id="open" v-modal.m data-tooltip="Opens">Open</button><input id="outside">' +
        modal('no-enforce-focus'),
    )
    await press('Tab')
    await press('Enter')
    await until(() => log).toContain('modal::shown')
    await run(() => $('#outside').focus())
    await press('Escape')
    await expectFocus('open')
    await expectTipsToStay()
  })

  test("returns to the prop, else to the command's element", async () => {
    await mount(
      '<input id="a" class="prop" data-tooltip="A"><input id="b" data-tooltip="B"><input id="c">' +
        modal(':return-focus="selector"'),
      () => ({ selector: '.prop' }),
    )
    for (const id of ['a', 'b']) {
      await run(() => $('#c').focus())
      await emit('show::modal', { id: 'm', returnFocus: '#b' })
      await expectFocus('m')
      await press('Escape')
      await expectFocus(id)
      await expectTipsToStay()
      await set({ selector: null })
    }
  })

  test('returns to the trigger of the card that opened it', async () => {
    await mount(
      `<TooltipTrigger><button id="a">A</button><template #content>${opener}</template></TooltipTrigger>` +
        modal(),
    )
    await hover('#a')
    await expectTips('Open')
    await open()
    await expectTips()
    await leave()
    await press('Escape')
    await expectFocus('a')
  })

  test('noEnforceFocus leaves a dropdown under body reachable, over its own backdrop', async () => {
    await mount(`${opener}<div style="transform: scale(1); overflow: hidden">${modal('no-enforce-focus')}</div>
      <Teleport to="body"><input id="dropdown" style="position: fixed; top: 400px; z-index: 2000"></Teleport>`)
    await open()
    expect((await boxOf('dialog')).top).toBeLessThan(50)
    await click('#dropdown')
    await expectFocus('dropdown')
    await expectModalsToStay('m')
    await clickAt(800, 500)
    await expectModals()
  })
})
