import { describe } from 'vitest'
import {
  click,
  emit,
  expectFocus,
  expectModals,
  expectTips,
  expectTipsToStay,
  frames,
  hover,
  mount,
  press,
  run,
  until,
  usePage,
} from '../../browser/support/page.js'
import { popover } from './scenes.js'
import { testBoth, testWith } from '../../entries.js'

usePage()

describe('keys and focus', () => {
  const controls = '<button id="one">1</button><button disabled>x</button><input id="two">'

  testWith('popovers').each([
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

  testWith('popovers')(
    'Shift+Tab comes back through an open popover, which is no stop at its place in the DOM',
    async () => {
      await mount(
        popover(controls) +
          '<button id="next">Next</button><TooltipDisplay /><button id="last">Last</button>',
        undefined,
        { display: false },
      )
      await emit('show::popover', {
        target: await run(() => ($('#a').parentElement.id = 'wrapper')),
      })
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
    },
  )

  testWith('popovers')(
    "closing from inside returns focus, and does not open the trigger's tooltip",
    async () => {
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
    },
  )

  testWith('popovers').each([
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

  testWith('popovers')(
    'Escape closes it from a field that stops keys, and leaves the modal around it open',
    async () => {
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
    },
  )

  testBoth('Escape in a native dialog closes only the tooltip', async () => {
    await mount('<dialog id="native"><button id="a" data-tooltip="A">A</button></dialog>')
    await run(() => $('dialog').showModal())
    await hover('#a')
    await expectTips('A')
    await press('Escape')
    await expectTips()
    await expectModals('native')
  })

  testBoth('Tab to a trigger below the fold shows its tooltip after a smooth scroll', async () => {
    await mount('<div style="height: 2000px"></div><button data-tooltip="A">A</button>')
    await run(() => void (document.documentElement.style.scrollBehavior = 'smooth'))
    await press('Tab')
    await expectTips('A')
  })

  testWith('popovers')(
    'a focused trigger shows its tooltip after a scroll that pauses just at its edge',
    async () => {
      await mount(
        '<button id="a" data-tooltip="A" style="position: absolute; top: 2000px">A</button>',
      )
      await run(() => $('#a').focus({ preventScroll: true }))
      await frames()
      await run(() => scrollTo(0, 2000 - innerHeight))
      await expectTipsToStay()
      await run(() => scrollBy(0, 15))
      await expectTips('A')
    },
  )
})
