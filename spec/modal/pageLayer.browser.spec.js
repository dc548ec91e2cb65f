import { describe, expect, test } from 'vitest'
import {
  click,
  clickAt,
  emit,
  expectFocus,
  expectModals,
  expectTips,
  expectTipsToStay,
  frames,
  hover,
  leave,
  mount,
  press,
  run,
  set,
  takeProblems,
  until,
  usePage,
} from '../browser/support/page.js'
import {
  expectInFront,
  expectModalsToStay,
  isNative,
  modal,
  open,
  opener,
  topModal,
} from './scenes.js'

usePage()

const OVER_DIALOG = 'position: fixed; top: 60px; left: 350px; background: white'

/** As most do, it closes for any Escape or outside press, and neither stops nor prevents them. */
const menu = (to = '<Teleport to="body">') => `${to}
  <div v-if="menu" role="menu" style="${OVER_DIALOG}"><button id="item">Item</button></div>
</Teleport>`
function menuState() {
  const close = () => (state.menu = false)
  document.addEventListener('keydown', ({ key }) => key === 'Escape' && close())
  document.addEventListener('pointerdown', ({ target }) => target.id === 'item' || close())
  return { menu: false }
}

describe('the place where it is declared', () => {
  test('gets none of its events and fields', async () => {
    await mount(
      `${opener}<form @submit.prevent="heard.push('submit')" @click="heard.push('click')" @keydown="heard.push('key')">
        ${modal('', '<input id="field" name="field" required>')}<button>Send</button>
      </form>`,
      () => ({ heard: [] }),
    )
    expect(await run(() => [$('form').checkValidity(), $('form').length])).toEqual([true, 1])
    await open()
    await click('#field')
    await press('a')
    await press('Enter')
    await click('.tipbus-bg-primary')
    await expectFocus('open')
    expect(await run(() => [...state.heard])).toEqual([])
  })

  test('shows no tooltip of its own for a pointer or focus in the modal', async () => {
    await mount(`${opener}<div data-tooltip="Row">${modal('', '<input id="field">')}</div>`)
    await open()
    await click('#field')
    await expectTipsToStay()
  })

  test('may be a shadow root, where it stays and guards focus', async () => {
    await run(() => {
      $('#app').append(Object.assign(document.createElement('div'), { id: 'host' }))
      $('#host').attachShadow({ mode: 'open' }).innerHTML =
        '<link rel="stylesheet" href="/style.css"><div id="inner"></div>'
      return new Promise((done) => ($('#host').shadowRoot.firstChild.onload = () => done()))
    })
    await mount(opener + modal(), undefined, { into: '#inner' })
    await open()
    expect(await run(() => $('#m').parentNode === $('#host').shadowRoot)).toBe(true)
    await run(() => $('#open').focus())
    await expectFocus('m')
    await clickAt(5, 500)
    await expectModals()
  })
})

describe('the page behind', () => {
  test('takes no press, no Tab and no focus', async () => {
    await mount(
      `<div style="margin-top: 200px">${opener}<button id="behind" @click="pressed = true">Behind</button></div>` +
        modal('no-close-on-backdrop hide-header ok-only', '<input id="field">'),
      () => ({ pressed: false }),
    )
    await open()
    expect([await isNative(), await run(() => $('#m').ariaModal)]).toEqual([false, 'true'])
    await until(() => getComputedStyle($('.tipbus-modal-backdrop')).opacity).toBe('1')
    await click('#behind')
    for (const id of ['field', 'OK', 'field']) {
      await press('Tab')
      await expectFocus(id)
    }
    await run(() => $('#behind').focus())
    await expectFocus('field')
    expect(await run(() => state.pressed)).toBe(false)
  })

  test.each([
    ['ignore-enforce-focus-selector=".free"'],
    [`:ignore-enforce-focus-selector="['.other', '.free']"`],
    ['no-enforce-focus'],
  ])('keeps focus with %s', async (props) => {
    await mount(`${opener}<p class="free"><input id="free"></p>${modal(props)}`)
    await open()
    await run(() => $('#free').focus())
    await expectFocus('free')
  })

  test('may have a focus trap of its own, which starts no endless fight', async () => {
    await mount(`${opener}<input id="trap">${modal()}`)
    await open()
    const moves = await run(() => {
      let count = 0
      $('#m').addEventListener('focusin', () => ++count < 50 && $('#trap').focus())
      $('#trap').focus()
      return count
    })
    expect(moves).toBeLessThan(5)
  })
})

describe("another library's overlay", () => {
  test.each([
    [
      'is added to body with no z-index',
      `<Teleport to="body"><input v-if="on" id="it" style="${OVER_DIALOG}"></Teleport>`,
    ],
    [
      'waits unseen in a portal',
      `<Teleport to="body"><div><input v-show="on" id="it" style="${OVER_DIALOG}; z-index: 50"></div></Teleport>`,
    ],
    ['opens in the page', `<input v-show="on" id="it" style="${OVER_DIALOG}; z-index: 9999">`],
  ])('that %s takes presses and keys', async (_, overlay) => {
    await mount(opener + modal() + overlay, () => ({ on: false }))
    await open()
    await set({ on: true })
    await expectInFront('#it')
    await click('#it')
    await press('a')
    await press('Escape')
    expect(await run(() => $('#it').value)).toBe('a')
    await expectModalsToStay('m')
    await emit('hide::modal')
    await until(() => $('#it').style.getPropertyPriority('z-index')).toBe('')
  })

  describe.each([
    ['the page layer', '', menu()],
    ['the page layer, with no role', '', menu().replace('role="menu"', '')],
    ['a modal that lets focus out', 'no-enforce-focus', menu()],
    ['a native modal', 'layer="top"', menu('<Teleport to="body" disabled>')],
  ])('in %s', (_, props, content) => {
    test('has an Escape and a press on the backdrop to itself', async () => {
      await mount(opener + modal(props, '<input id="field" autofocus>' + content), menuState)
      await open()
      for (const [focus, close] of [
        ['#item', () => press('Escape')],
        ['#field', () => press('Escape')],
        ['#field', () => clickAt(5, 500)],
      ]) {
        await set({ menu: true })
        await expectInFront('#item')
        await run((focus) => $(focus).focus(), focus)
        await close()
        await until(() => state.menu).toBe(false)
        await expectModalsToStay('m')
      }
      await press('Escape')
      await expectModals()
    })
  })

  test("that is a toast has its buttons in the modal's round of Tab", async () => {
    await mount(
      `${opener}<div aria-live="polite"><button>Behind</button>
        <p role="status" style="position: fixed; bottom: 0; z-index: 9999"><button>Undo</button><button>Shut</button></p>
      </div>${modal('hide-header')}`,
    )
    await open()
    for (const [key, stops] of [
      ['Tab', ['Cancel', 'OK', 'Undo', 'Shut', 'Cancel']],
      ['Shift+Tab', ['Shut', 'Undo', 'OK']],
    ]) {
      for (const stop of stops) {
        await press(key)
        await expectFocus(stop)
      }
    }
  })

  test.each([
    ['a toast on the dialog', `<p role="status" style="${OVER_DIALOG}">Saved</p>`],
    ['a widget in a corner', '<p style="position: fixed; right: 0; bottom: 0">Chat</p>'],
  ])('that is %s leaves Escape to the modal', async (_, overlay) => {
    await mount(`${opener}${modal()}<Teleport v-if="on" to="body">${overlay}</Teleport>`, () => ({
      on: false,
    }))
    await open()
    await set({ on: true })
    await expectInFront('body > p')
    await press('Escape')
    await expectModals()
  })

  test('is no list that is part of the content, and no banner that was there before', async () => {
    await mount(
      `${opener}<div role="dialog" style="position: fixed; bottom: 0; z-index: 9999">Cookies</div>` +
        modal('lazy', '<ul role="listbox"><li>Option</li></ul>'),
    )
    await open()
    await press('Escape')
    await expectModals()
  })

  test('behind a native modal gets one warning, which names layer', async () => {
    await mount(
      `${opener}${topModal('', '<b data-tooltip="Hint">Text</b>')}${menu()}
      <div aria-live="polite"><p v-if="toast" style="position: fixed; bottom: 0">Saved</p></div>`,
      () => ({ menu: false, toast: false }),
    )
    await open()
    await emit('show::tooltip', { content: 'Hint', rect: { x: 400, y: 100 } })
    await expectTips('Hint')
    expect(await takeProblems()).toEqual([])
    await set({ toast: true })
    await expect.poll(takeProblems).toEqual([expect.stringContaining('layer: "page"')])
    await set({ menu: true })
    await frames()
  })
})

describe('over other layers', () => {
  test('the later of two is on top, wherever it is declared, and closes first', async () => {
    await mount(
      opener + modal('', 'Upper', 'n') + modal('', '<button id="more" v-modal.n>More</button>'),
    )
    await open()
    await open('#more')
    await expectInFront('#n')
    expect(await isNative('n')).toBe(false)
    await press('Escape')
    await expectModalsToStay('m')
    await expectFocus('more')
  })

  test('it is native over a native modal, and no longer once that has closed', async () => {
    await mount(
      opener + topModal('', '<button id="more" v-modal.n>More</button>') + modal('', '', 'n'),
    )
    await open()
    await open('#more')
    await expectInFront('#n')
    await emit('hide::modal', 'm')
    await until(() => $('#n').matches('[open]:not(:modal)')).toBe(true)
    await expectFocus('n')
    await clickAt(5, 500)
    await expectFocus('open')
  })

  test('a native dialog that opens over it has focus and Escape', async () => {
    await mount(`${opener}${modal()}<dialog id="other"><input id="field"></dialog>`)
    await open()
    await run(() => $('#other').showModal())
    await expectFocus('field')
    await press('Escape')
    await expectModals('m')
    await expectModalsToStay('m')
  })

  test("its opener's tooltip does not make it native", async () => {
    await mount('<button id="open" v-modal.m v-tooltip.d0="`Hint`">Open</button>' + modal())
    await hover('#open')
    await expectTips('Hint')
    await open()
    expect(await isNative()).toBe(false)
    await expectTips()
  })

  test.each([
    ['popover', 'PopoverTrigger', click],
    ['hover card', 'TooltipTrigger', hover],
  ])('declared in a %s, it works and keeps that open', async (_, trigger, show) => {
    await mount(
      `<${trigger}><button id="a">A</button><template #content>${opener}${modal('', '<input id="field">')}</template></${trigger}>`,
    )
    await show('#a')
    await expectTips('Open')
    await open()
    await click('#field')
    await leave()
    await expectTipsToStay('Open')
    await expectModalsToStay('m')
    await press('Escape')
    await expectFocus('open')
  })
})
