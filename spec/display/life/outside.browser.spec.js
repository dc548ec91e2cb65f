import { describe, expect, test } from 'vitest'
import {
  click,
  clickAt,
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
import { popover } from './scenes.js'
import { testWith } from '../../entries.js'

usePage()

describe('inside or outside', () => {
  testWith('popovers').each(['button', 'b'])(
    'closes on a <%s> that stops propagation, whose handler still runs',
    async (tag) => {
      await mount(
        `<${tag} id="out" @click.stop="clicks++" @pointerdown.stop>Out</${tag}>` + popover('Text'),
        () => ({ clicks: 0 }),
      )
      await click('#a')
      await expectTips('Text')
      await click('#out')
      await expectTips()
      expect(await run(() => state.clicks)).toBe(1)
    },
  )

  test.each([`bus.emit('toggle::popover', 'a')`, 'open = !open'])(
    'a button that runs %s closes it too',
    async (handler) => {
      await mount(
        `<button id="out" @click="${handler}">Out</button><button id="a">A</button><PopoverTrigger target="a" v-model:show="open">Text</PopoverTrigger>`,
        () => ({ open: false }),
      )
      await click('#out')
      await expectTipsToStay('Text')
      await click('#out')
      await expectTipsToStay()
    },
  )

  testWith('popovers')(
    'stays for a press in a nested tip, and Escape closes one layer at a time',
    async () => {
      await mount(popover('Outer ' + popover('<b>Inner</b>', '', 'b')))
      await click('#a')
      await expectTips('Outer Open')
      await click('#b')
      await expectTips('Outer Open', 'Inner')
      await click('b')
      await expectTipsToStay('Outer Open', 'Inner')
      await press('Escape')
      await expectTipsToStay('Outer Open')
      await expectFocus('b')
      await press('Escape')
      await expectTips()
      await expectFocus('a')
    },
  )

  testWith('popovers').each(['click', 'click blur', 'hover'])(
    'with %s, stays for a press in an element marked as inside',
    async (triggers) => {
      await mount(
        popover('Text', `triggers="${triggers}"`) +
          '<p data-tipbus-inside style="margin-top: 90px"><button id="day">1</button></p>',
      )
      await click('#a')
      await expectTips('Text')
      await click('#day')
      await expectTipsToStay('Text')
    },
  )

  testWith('popovers')(
    'a press in it leaves the native popover around its trigger open',
    async () => {
      await mount(
        `<button id="menu" popovertarget="native">Menu</button><div id="native" popover>${popover('<button id="in">In</button>')}</div>`,
      )
      await click('#menu')
      await click('#a')
      await expectTips('In')
      await click('#in')
      await expectTipsToStay('In')
    },
  )

  testWith('popovers')('stays when the pressed element removes itself', async () => {
    await mount(
      popover('Text<button id="once" v-if="on" @pointerdown="on = false">!</button>'),
      () => ({ on: true }),
    )
    await click('#a')
    await expectTips('Text!')
    await click('#once')
    await expectTipsToStay('Text')
  })

  testWith('popovers')('closes for a press in an iframe', async () => {
    await mount('<iframe srcdoc="Inner"></iframe>' + popover('Text'))
    await click('#a')
    await expectTips('Text')
    await click('iframe')
    await expectTips()
  })

  testWith('popovers')('a veto holds against an outside press', async () => {
    await mount(popover('Text', '@hide="$event.preventDefault()"'))
    await click('#a')
    await expectTips('Text')
    await clickAt(10, 10)
    await expectTipsToStay('Text')
  })

  testWith('popovers')('a hover card stays while a popover in it is open', async () => {
    await mount(
      `<TooltipTrigger><button id="a">A</button><template #content>${popover('Inner', '', 'b')}</template></TooltipTrigger>`,
    )
    await hover('#a')
    await expectTips('Open')
    await click('#b')
    await leave()
    await expectTipsToStay('Open', 'Inner')
    await clickAt(3, 550)
    await expectTips()
  })
})

testWith('popovers')(
  "works in another library's dialog, which makes the app inert and watches for outside presses",
  async () => {
    const card = popover(
      '<button id="in" @click="inside = !!$event.target.closest(`#theirs`)">In</button>',
    )
    await mount(
      `<Teleport to="body"><div id="theirs" role="dialog">${card}</div></Teleport>`,
      () => ({
        inside: false,
      }),
    )
    await run(() => void ($('#app').inert = true))
    await click('#a')
    await expectTips('In')
    await click('#in')
    await until(() => state.inside).toBe(true)
  },
)
