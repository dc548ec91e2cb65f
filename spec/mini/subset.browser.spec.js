// What mini has of the specs whose other rows need the main entry. Each test runs on both.
import { expect } from 'vitest'
import {
  addStyle,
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
  press,
  run,
  set,
  until,
  usePage,
} from '../browser/support/page.js'
import { button, middle, near, place } from '../display/place/scenes.js'
import { testBoth } from '../entries.js'

usePage()

const card = (content) =>
  `<TooltipTrigger><button id="a">A</button><template #content>${content}</template></TooltipTrigger>`

testBoth.each([
  '<button id="a" :data-tooltip="text">A</button>',
  '<button id="a" v-tooltip="text">A</button>',
  card('{{ text }}'),
  '<TooltipTrigger selector="#a" :content="text"><button id="a">A</button></TooltipTrigger>',
])('%s opens on hover and on focus, and stays centred as it changes', async (template) => {
  await mount(template, () => ({ text: 'One' }))
  await hover('#a')
  await expectTips('One')
  await leave()
  await expectTips()
  await press('Tab')
  await expectTips('One')
  await set({ text: 'A much longer text' })
  await expectTips('A much longer text')
  await expect
    .poll(async () => Math.abs(middle(await boxOf('.tipbus-tip')).x - middle(await boxOf('#a')).x))
    .toBeLessThan(1)
})

testBoth("bootstrap-vue's placements keep the arrow on the target's centre", async () => {
  await mount(button(400, 300))
  for (const [placement, side, axis, sign] of [
    ['topleft', 'top', 'x', -1],
    ['bottomright', 'bottom', 'x', 1],
    ['lefttop', 'left', 'y', -1],
    ['rightbottom', 'right', 'y', 1],
  ]) {
    const placed = await place({ placement, content: 'A tooltip\nof\nsome\nlength' })
    const centre = middle(placed.target)[axis]
    expect([placed.side, Math.sign(middle(placed.tip)[axis] - centre)]).toEqual([side, sign])
    near(placed.arrow[axis], centre)
  }
})

testBoth('.truncated shows only text that is cut off', async () => {
  await mount(
    '<p id="a" v-tooltip.truncated>Short</p><p id="b" v-tooltip.truncated>A text that is too long</p>',
  )
  await addStyle(
    'p { width: 80px; overflow: hidden; white-space: nowrap; text-overflow: ellipsis }',
  )
  await hover('#a')
  await expectTipsToStay()
  await hover('#b')
  await expectTips('A text that is too long')
})

testBoth('a press outside closes a tip, and a toggle button is not undone by that', async () => {
  await mount(
    `<b id="a" data-tooltip="A">A</b><button id="toggle" @click="bus.emit('toggle::tooltip', 'a')">T</button>`,
  )
  for (const [act, texts] of [
    [() => click('#toggle'), ['A']],
    [() => click('#toggle'), []],
    [() => click('#toggle'), ['A']],
    [() => clickAt(20, 500), []],
  ]) {
    await act()
    await expectTipsToStay(...texts)
  }
})

testBoth('a card stays while its field has focus, and Escape gives focus back', async () => {
  await mount(card('Name<input id="field">'))
  await hover('#a')
  await expectTips('Name')
  await click('#field')
  await leave()
  await expectTipsToStay('Name')
  await press('Escape')
  await expectFocus('a')
  await expectTipsToStay()
})

testBoth(
  "Tab goes through a card's controls where the browser takes a source",
  async ({ skip }) => {
    await mount(
      card('<button id="one">1</button><input id="two">') + '<button id="next">N</button>',
    )
    const takesSource = await run(() => {
      let isRead = false
      const probe = document.body.appendChild(
        Object.assign(document.createElement('i'), { popover: 'manual' }),
      )
      probe.showPopover({
        get source() {
          return void (isRead = true)
        },
      })
      probe.remove()
      return isRead
    })
    skip(!takesSource, 'This browser has no showPopover({ source })')
    await press('Tab')
    await expectTips('1')
    for (const id of ['one', 'two', 'next']) {
      await press('Tab')
      await expectFocus(id)
    }
    await expectTips()
  },
)

testBoth('in a modal, a tip is on top, and Escape closes it first', async () => {
  await mount(
    `<button id="open" v-modal.m data-tooltip="Opener">Open</button>
     <ModalDialog id="m" title="Title">${card('<button id="in" @click="clicks++">Card</button>')}</ModalDialog>`,
    () => ({ clicks: 0 }),
  )
  await press('Tab')
  await expectTips('Opener')
  await press('Enter')
  await until(() => log).toContain('modal::shown')
  await expectTips()
  await hover('#a')
  await expectTips('Card')
  await click('#in')
  expect(await run(() => state.clicks)).toBe(1)
  await press('Escape')
  await expectTipsToStay()
  await expectModals('m')
  await leave()
  await press('Escape')
  await expectModals()
  await expectFocus('open')
  await expectTipsToStay()
})

testBoth('triggers in a shadow root open on hover, on focus and by id', async () => {
  await run(() => {
    $('#app').attachShadow({ mode: 'open' }).innerHTML =
      '<link rel="stylesheet" href="/mini.css"><div id="inner"></div>'
    return new Promise((done) => ($('#app').shadowRoot.firstChild.onload = () => done()))
  })
  await mount(
    `<button id="a" v-tooltip="'A'">1</button><button id="b" data-tooltip="B">2</button><button>3</button>`,
    undefined,
    { into: '#inner' },
  )
  for (const texts of [['A'], ['B'], []]) {
    await press('Tab')
    await expectTips(...texts)
  }
  await hover('#a')
  await expectTips('A')
  await hover('#b')
  await expectTips('B')
  await emit('show::tooltip', 'a')
  await expectTips('A')
})

testBoth(
  'a selection may be dragged out of a tip, which closes once the pointer moves on',
  async () => {
    await mount('<button id="a" data-tooltip="Some text">A</button>')
    await hover('#a')
    await expectTips('Some text')
    await hover('.tipbus-tip')
    await driver.down()
    await leave()
    await expectTipsToStay('Some text')
    await driver.up()
    await driver.move(9, 540)
    await expectTips()
  },
)

testBoth(
  'focus that a dialog gives back opens nothing, also when the last key was Tab',
  async () => {
    await mount(
      '<button id="a" data-tooltip="A" @click="$refs.d.showModal()">A</button><dialog ref="d"><button /><button id="b" /></dialog>',
    )
    await press('Tab')
    await press('Enter')
    await press('Tab')
    await expectFocus('b')
    await run(() => $('dialog').close())
    await expectFocus('a')
    await expectTipsToStay()
  },
)
