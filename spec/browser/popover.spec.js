import { describe, expect, test } from 'vitest'
import {
  attribute,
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
  until,
  usePage,
} from './support/page.js'

usePage()

const popover = (content, props = '', id = 'a') =>
  `<PopoverTrigger ${props}><button id="${id}">Open</button><template #content="{ close }">${content}</template></PopoverTrigger>`

test('a click opens it, with its roles, and another closes it', async () => {
  await mount(`<button id="a" v-popover="{ title: 'Title', content: 'Body' }">A</button>`)
  await click('#a')
  await expectTips('TitleBody')
  expect(await attribute('.tipbus-tip', 'role')).toBe('dialog')
  expect(await attribute('.tipbus-tip', 'aria-labelledby')).toBe(
    await attribute('.tipbus-title', 'id'),
  )
  expect(await attribute('#a', 'aria-controls')).toBe(await attribute('.tipbus-tip', 'id'))
  expect(await attribute('#a', 'aria-expanded')).toBe('true')
  await click('#a')
  await expectTips()
  expect(await run(() => $('#a').outerHTML)).toBe('<button id="a" aria-expanded="false">A</button>')
})

test('a label with a checkbox toggles it once', async () => {
  await mount(`<label v-popover="'A'"><input type="checkbox"> <b>Text</b></label>`)
  await click('b')
  await expectTipsToStay('A')
})

describe('combined triggers', () => {
  test('a click pins what hover opened', async () => {
    await mount(`<button id="a" v-popover.hover.click="'A'">A</button>`)
    await hover('#a')
    await expectTips('A')
    await click('#a')
    await leave()
    await expectTipsToStay('A')
    await click('#a')
    await leave()
    await expectTips()
  })

  test('with focus alone a press opens it, also after Escape, and focus may go inside', async () => {
    await mount(popover('Text', 'triggers="focus"'))
    await click('#a')
    await expectTips('Text')
    await click('.tipbus-tip')
    await expectTipsToStay('Text')
    await press('Escape')
    await expectTipsToStay()
    await click('#a')
    await expectTips('Text')
  })

  test('blur releases a click', async () => {
    await mount(`<button id="a" v-popover.click.blur="'A'">A</button><button>B</button>`)
    await press('Tab')
    await expectTipsToStay()
    await press('Enter')
    await expectTips('A')
    await press('Tab')
    await expectTips()
  })

  test('manual ignores the user', async () => {
    await mount(`<button id="a" v-popover.manual="'A'">A</button>`)
    await click('#a')
    await expectTipsToStay()
    await emit('show::popover', 'a')
    await press('Escape')
    await clickAt(10, 10)
    await expectTipsToStay('A')
  })
})

describe('inside or outside', () => {
  test.each(['button', 'b'])(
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

  test('stays for a press in a nested tip, and Escape closes one layer at a time', async () => {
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
  })

  test.each(['click', 'click blur', 'hover'])(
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

  test('a press in it leaves the native popover around its trigger open', async () => {
    await mount(
      `<button id="menu" popovertarget="native">Menu</button><div id="native" popover>${popover('<button id="in">In</button>')}</div>`,
    )
    await click('#menu')
    await click('#a')
    await expectTips('In')
    await click('#in')
    await expectTipsToStay('In')
  })

  test('stays when the pressed element removes itself', async () => {
    await mount(
      popover('Text<button id="once" v-if="on" @pointerdown="on = false">!</button>'),
      () => ({ on: true }),
    )
    await click('#a')
    await expectTips('Text!')
    await click('#once')
    await expectTipsToStay('Text')
  })

  test('closes for a press in an iframe', async () => {
    await mount('<iframe srcdoc="Inner"></iframe>' + popover('Text'))
    await click('#a')
    await expectTips('Text')
    await click('iframe')
    await expectTips()
  })

  test('a veto holds against an outside press', async () => {
    await mount(popover('Text', '@hide="$event.preventDefault()"'))
    await click('#a')
    await expectTips('Text')
    await clickAt(10, 10)
    await expectTipsToStay('Text')
  })

  test('a hover card stays while a popover in it is open', async () => {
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

describe('keys and focus', () => {
  const controls = '<button id="one">1</button><button disabled>x</button><input id="two">'

  test.each([
    ['popover', popover(controls), 'Enter'],
    [
      'hover card',
      `<TooltipTrigger><button id="a">A</button><template #content>${controls}</template></TooltipTrigger>`,
    ],
  ])('Tab goes from the trigger through a %s to the next control', async (_, template, key) => {
    await mount(template + '<button id="next">Next</button>')
    await press('Tab')
    if (key) await press(key)
    await expectTips('1x')
    for (const [key, id] of [
      ['Tab', 'one'],
      ['Shift+Tab', 'a'],
      ['Tab', 'one'],
      ['Tab', 'two'],
      ['Tab', 'next'],
    ]) {
      await press(key)
      await expectFocus(id)
    }
  })

  test('Shift+Tab comes back through an open popover, which is no stop at its place in the DOM', async () => {
    await mount(
      popover(controls) +
        '<button id="next">Next</button><TooltipDisplay /><button id="last">Last</button>',
      undefined,
      { display: false },
    )
    await emit('show::popover', { target: await run(() => ($('#a').parentElement.id = 'wrapper')) })
    await expectTips('1x')
    await run(() => $('#next').focus())
    for (const [key, id] of [
      ['Tab', 'last'],
      ['Shift+Tab', 'next'],
      ['Shift+Tab', 'two'],
    ]) {
      await press(key)
      await expectFocus(id)
      await until(() => new Promise((done) => setTimeout(() => done(true)))).toBe(true)
    }
  })

  test("closing from inside returns focus, and does not open the trigger's tooltip", async () => {
    await mount(
      `<span data-tooltip="Hint">${popover('<button id="done" @click="close">Done</button>')}</span>`,
    )
    await press('Tab')
    await press('Enter')
    await expectTips('Hint', 'Done')
    await press('Tab')
    await expectFocus('done')
    await press('Enter')
    await expectFocus('a')
    await expectTipsToStay()
  })

  test.each([
    ['a native popover', '<button id="in" popovertarget="list">In</button><p id="list" popover />'],
    ['a widget', '<button id="in" @keydown.esc.once="$event.preventDefault()">In</button>'],
  ])('the first Escape goes to %s inside, and the second closes it', async (_, content) => {
    await mount(popover(content))
    await click('#a')
    await expectTips('In')
    await click('#in')
    await press('Escape')
    await expectTipsToStay('In')
    await press('Escape')
    await expectTips()
  })

  test('Escape closes it from a field that stops keys, and spares the modal around it', async () => {
    await mount(
      `<ModalDialog id="m" title="Title" visible>${popover('In<input id="in" @keydown.stop>')}</ModalDialog>`,
    )
    await until(() => log).toContain('modal::shown')
    await click('#a')
    await expectTips('In')
    await click('#in')
    await press('Escape')
    await expectTipsToStay()
    await expectModals('m')
  })

  test('Escape in a native dialog closes only the tooltip', async () => {
    await mount('<dialog id="native"><button id="a" data-tooltip="A">A</button></dialog>')
    await run(() => $('dialog').showModal())
    await hover('#a')
    await expectTips('A')
    await press('Escape')
    await expectTips()
    await expectModals('native')
  })

  test('Tab to a trigger below the fold shows its tooltip after a smooth scroll', async () => {
    await mount('<div style="height: 2000px"></div><button data-tooltip="A">A</button>')
    await run(() => void (document.documentElement.style.scrollBehavior = 'smooth'))
    await press('Tab')
    await expectTips('A')
  })

  test('a focused trigger shows its tooltip after a scroll that pauses just at its edge', async () => {
    await mount(
      '<button id="a" data-tooltip="A" style="position: absolute; top: 2000px">A</button>',
    )
    await run(() => $('#a').focus({ preventScroll: true }))
    await frames()
    await run(() => scrollTo(0, 2000 - innerHeight))
    await expectTipsToStay()
    await run(() => scrollBy(0, 15))
    await expectTips('A')
  })
})

test("works in another library's dialog, which makes the app inert and watches for outside presses", async () => {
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
})
