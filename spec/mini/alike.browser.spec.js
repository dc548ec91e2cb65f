// Where an entry could cost the user their typing, their focus or their place. Each test runs on both.
import { expect } from 'vitest'
import {
  attribute,
  boxOf,
  click,
  emit,
  expectFocus,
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
} from '../browser/support/page.js'
import { expectAbove } from '../display/place/scenes.js'
import { testBoth } from '../entries.js'

usePage()

const card = (content) =>
  `<TooltipTrigger><button id="a">A</button><template #content="{ target, close }">${content}</template></TooltipTrigger>`
const NEIGHBOUR = '<button id="b" data-tooltip="B" style="margin-left: 300px">B</button>'

async function openCard(text) {
  await hover('#a')
  await expectTips(text)
  await until(() => log).toContain('tooltip::shown')
}

testBoth('a card that closes far from the view gives focus back without a scroll', async () => {
  await mount(card('<p id="text">Card</p>') + '<div style="height: 3000px" />')
  await openCard('Card')
  await click('#text')
  await run(() => scrollTo(0, 700))
  await expectTips()
  await outlastScrolling()
  await expectFocus('a')
  expect(await run(() => scrollY)).toBe(700)
})

testBoth.each([
  ['shows a message', `bus.emit('show::tooltip', { target, content: 'Done', duration: 9000 })`],
  ['is removed', 'isThere = false'],
  ['is disabled', 'isBusy = true'],
])('focus stays in a card whose button %s', async (_, action) => {
  await mount(
    card(`Card<button v-if="isThere" id="in" :disabled="isBusy" @click="${action}" />`),
    () => ({ isThere: true, isBusy: false }),
  )
  await press('Tab')
  await expectTips('Card')
  await run(() => $('#in').focus())
  await press('Enter')
  await until(() => document.activeElement.matches('.tipbus-tip')).toBe(true)
  await press('Escape')
  await expectFocus('a')
})

testBoth.each([
  ['its field has focus', () => {}],
  ['focus has gone on to its text', () => click('#text')],
])('a draft outlasts a pointer that strays onto another trigger while %s', async (_, goOn) => {
  await mount(card('<p id="text">Card</p><input id="field">') + NEIGHBOUR)
  await openCard('Card')
  await click('#field')
  await press('x')
  await goOn()
  await hover('#b')
  await expectTipsToStay('Card', 'B')
  expect(await run(() => $('#field').value)).toBe('x')
})

testBoth.each([
  ['says that it is open', '@keydown.esc="isOpen = false" role="combobox" :aria-expanded="isOpen"'],
  ['prevents the key', '@keydown.esc="isOpen && $event.preventDefault(); isOpen = false"'],
])('the first Escape is for a list in a card whose field %s', async (_, attrs) => {
  await mount(
    card(`Card<input id="field" ${attrs} @focus="isOpen = true">
      <ul v-if="isOpen" role="listbox" style="position: absolute; height: 20px; width: 20px" />`),
    () => ({ isOpen: false }),
  )
  await openCard('Card')
  await click('#field')
  await press('Escape')
  await expectTipsToStay('Card')
  expect(await run(() => state.isOpen)).toBe(false)
  await press('Escape')
  await expectTips()
})

testBoth.each(['close(); user = null', 'user = null; close()'])(
  'a card that runs %s fades out as it was',
  async (action) => {
    await mount(card(`<Pass>{{ user.name }}</Pass><button id="in" @click="${action}" />`), () => ({
      user: { name: 'Ann' },
      components: { Pass: (_, { slots }) => slots.default() },
    }))
    await openCard('Ann')
    await run(() => $('.tipbus-tip').style.setProperty('--tipbus-duration', '200s'))
    await click('#in')
    await until(() => $('.tipbus-tip').dataset.state).toBe('closed')
    expect(await run(() => $('.tipbus-tip').textContent)).toBe('Ann')
  },
)

testBoth.each([
  '<button id="a" data-tooltip="A" aria-haspopup="menu" :aria-expanded="isOpen">A</button>',
  '<input id="a" data-tooltip="A" role="combobox" :aria-expanded="isOpen">',
])('a hint gives way to the list of %s', async (control) => {
  await mount(control, () => ({ isOpen: false }))
  await openCard('A')
  await set({ isOpen: true })
  await expectTips()
  await leave()
  await hover('#a')
  await expectTipsToStay()
})

testBoth('a tip goes on describing a field whose own description changes', async () => {
  await mount('<input id="a" data-tooltip="A" :aria-describedby="help">', () => ({ help: 'one' }))
  await openCard('A')
  const id = await attribute('.tipbus-tip', 'id')
  await set({ help: 'two' })
  await until(() => $('#a').getAttribute('aria-describedby')).toBe(`two ${id}`)
  await emit('hide::all')
  expect(await attribute('#a', 'aria-describedby')).toBe('two')
})

testBoth('a message at a rect is told from inside the native modal that is open', async () => {
  await mount('<dialog><button>In</button></dialog>')
  await run(() => $('dialog').showModal())
  await emit('show::tooltip', { rect: { x: 200, y: 100 }, content: 'Saved', duration: 9000 })
  await until(() => $('dialog [role=status]')?.textContent).toBe('Saved')
})

testBoth('a tip at a rect closes with the dialog that it is drawn in', async () => {
  await mount('<dialog><button>In</button></dialog>')
  await run(() => $('dialog').showModal())
  await emit('show::tooltip', { rect: { x: 200, y: 100 }, content: 'Here' })
  await expectTips('Here')
  await run(() => $('dialog').close())
  await until(() => log).toContain('tooltip::hidden')
})

testBoth("a message's live region goes when a plain tip takes its id", async () => {
  await mount('<p>Page</p>')
  const place = { id: 'note', rect: { x: 200, y: 100 } }
  await emit('show::tooltip', { ...place, content: 'Saved', duration: 9000 })
  await until(() => $('[role=status]')?.textContent).toBe('Saved')
  await emit('show::tooltip', { ...place, content: 'Here' })
  await expectTips('Here')
  await until(() => !!$('[role=status]')).toBe(false)
})

testBoth('a press on a disabled button, which gets no click, is a press outside', async () => {
  await mount('<button id="a">A</button><button id="off" disabled>Off</button>')
  await emit('show::tooltip', { target: 'a', content: 'A', placement: 'bottom' })
  await expectTips('A')
  await click('#off')
  await expectTips()
})

testBoth('a message is told as a screen reader would find it', async () => {
  await mount('<button id="a">A</button>')
  await run(() => {
    const { h } = Vue
    const content = h('div', [
      h('i', { 'aria-hidden': true }, 'check_circle'),
      h('p', ['Sa', h('b', 'ved')]),
      h('p', ['3', h('br'), 'rows']),
      h('p', { hidden: true }, 'Failed'),
    ])
    bus.emit('show::tooltip', { target: 'a', content, duration: 9000 })
  })
  await outlast(100)
  await until(() => $('[role=status]').textContent).toBe('Saved 3 rows')
})

testBoth('a tip points at a line of a link that wraps, not at the text between', async () => {
  await mount(`<p style="width: 200px; line-height: 3"><span style="display: inline-block; width: 150px" /><a
    id="a" href="#" data-tooltip="A">one seventeen</a></p>`)
  await press('Tab')
  await expectTips('A')
  const lines = await run(() => [...$('#a').getClientRects()].map((line) => line.toJSON()))
  expect(lines).toHaveLength(2)
  expectAbove(await boxOf('.tipbus-tip'), lines[0])
})
