import { describe, expect, test } from 'vitest'
import {
  click,
  emit,
  expectFocus,
  expectModals,
  expectTips,
  expectTipsToStay,
  hover,
  mount,
  press,
  run,
  set,
  until,
  usePage,
} from '../browser/support/page.js'
import { expectModalsToStay, isLocked, modal as anyModal, open, opener } from './scenes.js'

usePage()

describe.each(['top', 'page'])('in the %s layer', (layer) => {
  const modal = (props = '', ...rest) => anyModal(`layer="${layer}" ${props}`, ...rest)
  const isInPlace = (layer) => $('#m').matches(layer === 'top' ? ':modal' : 'body > [open]')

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
    await until(isInPlace, layer).toBe(true)
    await until(() => $('dialog').offsetWidth).toBe(500)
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
    await until(isInPlace, layer).toBe(true)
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
