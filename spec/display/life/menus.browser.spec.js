// A tooltip gives way to what its own trigger opens.
import { test } from 'vitest'
import {
  click,
  expectTips,
  expectTipsToStay,
  hover,
  leave,
  mount,
  press,
  run,
  set,
  usePage,
} from '../../browser/support/page.js'
import { popover } from './scenes.js'

usePage()

const trigger = (attributes) =>
  `<button id="a" v-tooltip.bottom="'Hint'" @click="open = true" ${attributes}>A</button>`
const menu = (attributes = '') =>
  `<ul v-if="open" ${attributes} style="position: absolute"><li>One</li><li>Two</li></ul>`
const elsewhere = (markup) => `<Teleport to="body">${markup}</Teleport>`

test.each([
  ['an expanded menu button', trigger('aria-haspopup="menu" :aria-expanded="open"') + menu()],
  ['a menu button with no state', trigger('aria-haspopup="true"') + elsewhere(menu('role="menu"'))],
  ['a list with no role beside it', trigger('aria-haspopup="true"') + menu()],
  [
    'a list that it names',
    trigger('aria-haspopup="true" aria-controls="list"') + elsewhere(menu('id="list"')),
  ],
  [
    'a <details> dropdown',
    `<details><summary id="a" data-tooltip="Hint" @click="open = true">A</summary>${menu()}</details>`,
  ],
  [
    'a menu button around it',
    '<p role="button" aria-haspopup="menu" :aria-expanded="open" @click="open = true"><b id="a" data-tooltip="Hint">A</b></p>',
  ],
  ['a bare dropdown', trigger(':aria-expanded="open"') + menu()],
  [
    'a native popover',
    trigger('popovertarget="native"') + '<p id="native" popover="manual">Item</p>',
  ],
])('it closes for %s, and stays away while that is open', async (_, template) => {
  await mount(template, () => ({ open: false }))
  await hover('#a')
  await expectTips('Hint')
  await click('#a')
  await expectTips()
  await leave()
  await hover('#a')
  await expectTipsToStay()
})

test('it works again once the menu has closed', async () => {
  await mount(trigger('aria-haspopup="menu" :aria-expanded="open"'), () => ({ open: true }))
  await hover('#a')
  await expectTipsToStay()
  await set({ open: false })
  await leave()
  await hover('#a')
  await expectTips('Hint')
})

test.each([
  ['the same button', trigger(`v-popover.bottom="'Card'"`)],
  ['a wrapper', `<PopoverTrigger content="Card">${trigger('')}</PopoverTrigger>`],
  [
    'what it wraps',
    `<span v-tooltip.bottom="'Hint'">${popover('Card', 'placement="bottom"')}</span>`,
  ],
])('it closes for the popover of %s, by pointer and by keyboard', async (_, template) => {
  await mount(template, () => ({ open: false }))
  await press('Tab')
  await expectTips('Hint')
  await press('Enter')
  await expectTips('Card')
  await press('Escape')
  await hover('#a')
  await expectTips('Hint')
  await click('#a')
  await expectTips('Card')
})

test.each([
  ['nothing', trigger('aria-haspopup="menu" aria-expanded="false"')],
  ['an accordion', trigger(':aria-expanded="open"') + '<p v-if="open">Panel</p>'],
  [
    'a <details> in the flow',
    '<details><summary id="a" data-tooltip="Hint">A</summary><p>Panel</p></details>',
  ],
  [
    'nothing, beside a badge',
    trigger('aria-haspopup="true"') + '<small style="position: absolute">3</small>',
  ],
  [
    'nothing, in a fixed menu',
    `<nav role="menu" style="position: fixed">${trigger('aria-haspopup="true"')}</nav>`,
  ],
])('a click that opens %s leaves it', async (_, template) => {
  await mount(template, () => ({ open: false }))
  await hover('#a')
  await expectTips('Hint')
  await click('#a')
  await expectTipsToStay('Hint')
})

test("it closes for its trigger's context menu", async () => {
  await mount(trigger('@contextmenu.prevent'))
  await hover('#a')
  await expectTips('Hint')
  await run(() => void $('#a').dispatchEvent(new MouseEvent('contextmenu', { bubbles: true })))
  await expectTips()
})
