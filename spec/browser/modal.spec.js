import { describe, expect, test } from 'vitest'
import {
  boxOf,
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
  outlastScrolling,
  press,
  run,
  set,
  until,
  usePage,
  VIEWPORT,
} from './support/page.js'

usePage()

const modal = (props = '', body = 'Body', id = 'm') =>
  `<ModalDialog id="${id}" title="Title" ${props}>${body}</ModalDialog>`
const opener = '<button id="open" v-modal.m>Open</button>'
const isLocked = () =>
  [document.documentElement, document.body].some(
    (box) => getComputedStyle(box).overflowY === 'hidden',
  )

async function open(selector = '#open') {
  await run(() => void (log.length = 0))
  await click(selector)
  await until(() => log).toContain('modal::shown')
}

async function expectModalsToStay(...ids) {
  await outlast(300)
  expect(
    await run(() =>
      window
        .all('dialog[open]')
        .map(({ id }) => id)
        .sort(),
    ),
  ).toEqual(ids)
}

describe('closing', () => {
  test.each([
    ['ok', () => click('.tipbus-bg-primary')],
    ['cancel', () => click('.tipbus-bg-secondary')],
    ['headerclose', () => click('.tipbus-modal-close')],
    ['esc', () => press('Escape')],
    ['backdrop', () => clickAt(5, 500)],
    ['event', () => emit('hide::all')],
    [null, () => run(() => $('dialog').close())],
  ])('reports %s, and puts v-model, the page and focus back', async (cause, close) => {
    await mount(opener + modal('v-model="on" @hide="cause = $event.trigger"'), () => ({
      on: false,
      cause: 0,
    }))
    await open()
    expect(await run(() => state.on)).toBe(true)
    expect(await run(isLocked)).toBe(true)
    await close()
    await until(() => log).toContain('modal::hidden')
    await expectFocus('open')
    expect(await run(() => [state.on, state.cause, $('dialog').open])).toEqual([
      false,
      cause,
      false,
    ])
    expect(await run(isLocked)).toBe(false)
  })

  test.each(['no-close-on-esc', '@hide="$event.preventDefault()"'])(
    'with %s it outlasts five Escapes, also stopped ones',
    async (props) => {
      await mount(opener + modal(props, '<input id="field" @keydown.stop>'))
      await open()
      for (let count = 0; count < 5; count++) await press('Escape')
      await expectModalsToStay('m')
      await click('#field')
      for (let count = 0; count < 5; count++) {
        await press('Escape')
        await expectModals('m')
      }
      await expectModalsToStay('m')
      await expectFocus('field')
      expect(await run(() => $('dialog').matches(':modal'))).toBe(true)
    },
  )

  test('close requests that cannot be refused spare a modal that opened on the same click', async () => {
    await mount(
      `<button id="open" @click="bus.emit('show::modal', 'm'), bus.emit('show::modal', 'n')">Open</button>` +
        modal() +
        modal('no-close-on-esc', '<input autofocus @keydown.stop>', 'n'),
    )
    await open()
    for (let count = 0; count < 5; count++) await press('Escape')
    await expectModalsToStay('m', 'n')
  })

  test('a veto holds against <form method="dialog">', async () => {
    await mount(
      opener +
        modal(
          '@hide="$event.preventDefault()"',
          '<form method="dialog"><button id="go">Go</button></form>',
        ),
    )
    await open()
    await click('#go')
    await until(() => log).toContain('modal::hide')
    await expectModalsToStay('m')
  })

  test('stays when a drag starts or ends on the backdrop', async () => {
    await mount(opener + modal())
    await open()
    for (const [from, to] of [
      [() => hover('.tipbus-modal-body'), leave],
      [leave, () => hover('.tipbus-modal-body')],
    ]) {
      await from()
      await driver.down()
      await to()
      await driver.up()
      await expectModalsToStay('m')
      await run(() => getSelection().removeAllRanges())
    }
  })

  test('stays for a cancelled file picker, an Escape that ends composition, and one that a widget used', async () => {
    await mount(opener + modal('', '<input type="file"><input id="field" @keydown.esc.prevent>'))
    await open()
    await run(() => {
      $('[type=file]').dispatchEvent(new Event('cancel', { bubbles: true }))
      $('dialog').dispatchEvent(
        new KeyboardEvent('keydown', {
          key: 'Escape',
          isComposing: true,
          bubbles: true,
          cancelable: true,
        }),
      )
    })
    await click('#field')
    await press('Escape')
    await expectModalsToStay('m')
  })

  test('while OK waits, the user cannot dismiss it; a rejection leaves it open, with focus', async () => {
    await mount(opener + modal('@ok="save"'), () => ({
      save: (event) => event.waitUntil(new Promise((_, reject) => (window.reject = reject))),
    }))
    await open()
    await run(() => $('.tipbus-bg-primary').focus())
    await press('Enter')
    await until(() => $('.tipbus-bg-primary').disabled).toBe(true)
    await press('Escape')
    await clickAt(5, 500)
    await expectModalsToStay('m')
    await run(() => window.reject())
    await until(() => $('.tipbus-bg-primary').disabled).toBe(false)
    await until(() => $('dialog').contains(document.activeElement)).toBe(true)
    await press('Escape')
    await expectModals()
  })
})

describe('focus', () => {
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

describe('layers', () => {
  test('modals stack, and Escape closes a tooltip, then one modal at a time', async () => {
    await mount(
      opener +
        modal(
          '',
          '<button id="more" v-modal.n>More</button>' +
            modal('', '<b data-tooltip="Hint">Text</b>', 'n'),
        ),
    )
    await open()
    await open('#more')
    await hover('b')
    await expectTips('Hint')
    await press('Escape')
    await expectTips()
    await expectModalsToStay('m', 'n')
    await press('Escape')
    await expectModalsToStay('m')
    await expectFocus('more')
    expect(await run(isLocked)).toBe(true)
    await press('Escape')
    await expectFocus('open')
  })

  test('a popover inside takes Tab in order, and closes with the modal', async () => {
    await mount(
      opener +
        modal(
          'hide-footer',
          '<PopoverTrigger persistent><button id="a">A</button><template #content><button id="in">In</button></template></PopoverTrigger>',
        ),
    )
    await open()
    await run(() => $('#a').focus())
    await press('Enter')
    await expectTips('In')
    for (const id of ['in', '×']) {
      await press('Tab')
      await expectFocus(id)
    }
    await emit('hide::modal')
    await expectTips()
  })

  test.each(['', 'no-enforce-focus'])(
    'a modal %s declared in a popover works, and goes with it',
    async (props) => {
      await mount(
        `<PopoverTrigger><button id="a">A</button><template #content>${opener}${modal(props, '<input id="field">')}</template></PopoverTrigger>`,
      )
      await click('#a')
      await until(() => !!$('[data-side] #open')).toBe(true)
      await open()
      await click('#field')
      await expectModalsToStay('m')
      await press('Escape')
      await expectFocus('open')
      await open()
      await emit('hide::popover')
      await expectModals()
      expect(await run(isLocked)).toBe(false)
      await click('#a')
      await until(() => $('#a').ariaExpanded).toBe('true')
    },
  )

  test.each([
    ['is hidden before it opens', { shown: false }, {}],
    ['is hidden while it is open', {}, { shown: false }],
    ['moves while it is open', {}, { order: [3, 2, 1] }],
  ])('is seen and modal when its parent %s', async (_, before, after) => {
    await mount(
      opener + `<div v-for="n in order" :key="n" v-show="shown">${modal('v-if="n === 2"')}</div>`,
      () => ({ shown: true, order: [2, 1, 3] }),
    )
    await set(before)
    await open()
    await set(after)
    await until(() => $('dialog').matches(':modal') && $('dialog').offsetWidth).toBe(500)
    await click('.tipbus-bg-primary')
    await expectModals()
  })

  test('stays under a newer modal when its parent moves', async () => {
    await mount(
      `<div id="parent">${modal()}</div>` + modal('', '<input id="field" autofocus>', 'n'),
    )
    await emit('show::modal', 'm')
    await emit('show::modal', 'n')
    await expectFocus('field')
    await run(() => document.body.append($('#parent')))
    await until(() => $('#m').matches(':modal')).toBe(true)
    await expectFocus('field')
    await click('#n .tipbus-bg-primary')
    await expectModals('m')
  })

  test.each([
    ['its own opener', `<div v-modal.m>Open${modal()}</div>`],
    ['a link', `<a href="#followed">Link${modal()}</a>`],
    ['a disabled fieldset', `<fieldset disabled>${modal()}</fieldset>`],
  ])('OK closes a modal declared in %s, and does nothing else', async (_, template) => {
    await mount(opener + template)
    await open()
    await click('.tipbus-bg-primary')
    await until(() => log).toContain('modal::hidden')
    await expectModalsToStay()
    expect(await run(() => location.hash)).toBe('')
  })

  test('a tip whose show prop is on opens with the modal around it', async () => {
    await mount(opener + modal('', '<TooltipTrigger show content="Tip">Body</TooltipTrigger>'))
    await open()
    await expectTipsToStay('Tip')
  })

  test('confirmDialog answers over an open modal', async () => {
    await mount(opener + modal())
    await open()
    await run(
      () =>
        void VueTipbus.confirmDialog('Sure?', { id: 'box', okVariant: 'danger' }).then(
          (answer) => (window.answer = answer),
        ),
    )
    await expectModals('box', 'm')
    await click('.tipbus-bg-danger')
    await until(() => window.answer).toBe(true)
    await expectModals('m')
    await expectFocus('m')
  })
})

describe('modal state', () => {
  test.each([true, false])(
    'when v-model flips faster than the fade, %s last wins',
    async (last) => {
      await mount(modal('v-model="on"'), () => ({ on: false }))
      await run(async (last) => {
        for (const on of [true, false, true, false, true, last]) {
          state.on = on
          await new Promise((done) => setTimeout(done, 15))
        }
      }, last)
      await expectModalsToStay(...(last ? ['m'] : []))
      expect(await run(() => state.on)).toBe(last)
      expect(await run(isLocked)).toBe(last)
    },
  )

  test('when one opens as another closes, the page stays locked and focus finds its way back', async () => {
    await mount(opener + modal(`@ok="bus.emit('show::modal', 'n')"`) + modal('', 'Next', 'n'))
    await open()
    await click('#m .tipbus-bg-primary')
    await expectModals('n')
    await expectFocus('n')
    expect(await run(isLocked)).toBe(true)
    await press('Escape')
    await expectFocus('open')
  })

  test("the element's own showModal() opens it as a command does", async () => {
    await mount(modal('v-model="on"'), () => ({ on: false }))
    await run(() => $('dialog').showModal())
    await until(() => [state.on, getComputedStyle($('dialog')).opacity]).toEqual([true, '1'])
    await press('Escape')
    await expectModals()
  })

  test.each([
    ['', 'dialog'],
    ['scrollable', '.tipbus-modal-body'],
  ])('a long one (%s) opens again at its top', async (props, scroller) => {
    await mount(opener + modal(props, '<div style="height: 2000px"></div>'))
    await open()
    await run((scroller) => void ($(scroller).scrollTop = 900), scroller)
    await press('Escape')
    await expectModals()
    await open()
    expect(await run((scroller) => $(scroller).scrollTop, scroller)).toBe(0)
  })

  test.each(['open', 'closing'])(
    'the page scrolls again when one unmounts while %s',
    async (when) => {
      await mount(opener + modal('v-if="mounted"'), () => ({ mounted: true }))
      await open()
      await run(async (when) => {
        if (when === 'closing') bus.emit('hide::modal')
        await Vue.nextTick()
        state.mounted = false
      }, when)
      await expectFocus('open')
      expect(await run(isLocked)).toBe(false)
      expect(await run(() => log.filter((name) => name === 'modal::hidden').length)).toBe(1)
    },
  )

  test.each([
    ['a scrollbar', 'body { height: 3000px }'],
    ['no scrollbar', ''],
    ['a stable gutter', 'html { scrollbar-gutter: stable } body { height: 3000px }'],
    ['a forced scrollbar', 'html { overflow-y: scroll }'],
  ])('nothing shifts on a page with %s', async (_, css) => {
    await mount(
      opener +
        '<p id="flow">Flow</p><p id="pinned" style="position: fixed; right: 0; top: 0">Pinned</p>' +
        modal(),
    )
    await run((css) => {
      document.head.append(Object.assign(document.createElement('style'), { textContent: css }))
      scrollTo(0, 50)
    }, css)
    const boxes = async () => [await boxOf('#flow'), await boxOf('#pinned')]
    const before = await boxes()
    await open()
    expect(await boxes()).toEqual(before)
    await press('PageDown')
    await outlastScrolling()
    expect(await boxes()).toEqual(before)
    await press('Escape')
    await expectModals()
    expect(await boxes()).toEqual(before)
    expect(await run(() => [$('html'), $('body')].map((box) => box.getAttribute('style')))).toEqual(
      [null, null],
    )
  })

  test('a tip or a modal that is removed just after it is told to open throws nothing', async () => {
    await mount(
      `<template v-if="on"><button id="a" v-tooltip="'A'">A</button>${modal()}</template>`,
      () => ({ on: true }),
    )
    await run(() => {
      bus.emit('show::tooltip', 'a')
      bus.emit('show::modal', 'm')
      state.on = false
    })
    await expectTipsToStay()
    await expectModals()
    expect(await run(isLocked)).toBe(false)
  })

  test.each([
    ['', 'dialog'],
    ['scrollable', '.tipbus-modal-body'],
  ])('a long one (%s) fits the screen and scrolls', async (props, scroller) => {
    await mount(opener + modal(props, '<div style="height: 2000px"></div>'))
    await open()
    expect((await boxOf('dialog')).bottom).toBeLessThan(VIEWPORT.height)
    await run((scroller) => void ($(scroller).scrollTop = 9999), scroller)
    await click('.tipbus-bg-primary')
    await expectModals()
  })
})
