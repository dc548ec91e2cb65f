// Tab in tips and modals, with controls whose stops only the browser knows.
import { describe, expect, test } from 'vitest'
import {
  attribute,
  emit,
  expectFocus,
  expectTips,
  mount,
  outlast,
  press,
  run,
  set,
  until,
  usePage,
} from './support/page.js'

usePage()

const DATE = '<input id="date" type="date" value="2020-02-02" />'
const SCROLLER =
  '<div id="list" style="height: 40px; overflow: auto"><p style="height: 200px">List</p></div>'
const RADIOS =
  '<input id="r1" type="radio" name="r" /><input id="r2" type="radio" name="r" checked />'
const RANKED = '<input id="i2" tabindex="2" /><input id="i0" /><input id="i1" tabindex="1" />'

const popover = (content) =>
  `<PopoverTrigger><button id="a">Open</button><template #content>${content}</template></PopoverTrigger>`
const bareModal = (body) => `<ModalDialog id="m" hide-header hide-footer>${body}</ModalDialog>`

/** The ids that a key visits, from the element `from` until it reaches `to`. */
async function walk(key, from, to) {
  if (from) await run((id) => $(`#${id}`).focus(), from)
  const ids = []
  do {
    await press(key)
    await outlast(0)
    ids.push(await run(() => document.activeElement.id))
  } while (ids.at(-1) !== to && ids.length < 12)
  return ids
}

/** How this browser goes through some markup in a plain page, between #a and #z. */
async function nativeWalk(markup) {
  await mount(`<button id="a">A</button>${markup}<button id="z">Z</button>`)
  const ids = await walk('Tab', 'a', 'z')
  await run(() => app.unmount())
  return ids
}

async function openPopover() {
  await run(() => $('#a').click())
  await until(() => log).toContain('popover::shown')
}

async function openModal() {
  await emit('show::modal', 'm')
  await until(() => log).toContain('modal::shown')
}

describe('in a popover', () => {
  test.each([
    ['each part of a date field', DATE],
    ['the checked radio button', RADIOS],
  ])('Tab stops at %s, then goes on after the trigger', async (_, content) => {
    const expected = await nativeWalk(content)
    await mount(popover(content) + '<button id="z">Z</button><button>Last</button>')
    await openPopover()
    expect(await walk('Tab', 'a', 'z')).toEqual(expected)
  })

  test('Shift+Tab goes back through a date field to the trigger', async () => {
    const expected = await nativeWalk(DATE)
    await mount(popover(DATE + '<button id="z">Z</button>') + '<button>Last</button>')
    await openPopover()
    expect(await walk('Shift+Tab', 'z', 'a')).toEqual([...expected.slice(0, -1), 'a'])
  })

  test('a date field at the end of a modal leads back to its start', async () => {
    const expected = await nativeWalk(DATE)
    await mount(bareModal('<button id="z">Z</button>' + popover(DATE)))
    await openModal()
    await openPopover()
    expect(await walk('Tab', 'a', 'z')).toEqual(expected)
  })

  describe('whose trigger is a date field, Tab gets past that field', () => {
    const trigger = `<input id="date" type="date" value="2020-02-02" />
      <PopoverTrigger target="date" show><input id="in" /></PopoverTrigger>`

    test('in the page', async () => {
      await mount(trigger + '<button id="z">Z</button><button>Last</button>')
      await until(() => log).toContain('popover::shown')
      expect(await walk('Tab', 'date', 'z')).toEqual(['in', 'z'])
    })

    test('at the end of another popover', async () => {
      await mount(popover(trigger) + '<button id="z">Z</button><button>Last</button>')
      await openPopover()
      await until(() => !!$('#in')).toBe(true)
      expect(await walk('Tab', 'a', 'z')).toEqual(['date', 'in', 'z'])
    })

    test('at the end of a modal', async () => {
      await mount(bareModal('<button id="z">Z</button>' + trigger))
      await openModal()
      await until(() => log).toContain('popover::shown')
      expect(await walk('Tab', 'z', 'z')).toEqual(['date', 'in', 'z'])
    })
  })

  test("another library's focus trap sees the tip's controls only after their trigger", async () => {
    await mount(
      `<div role="dialog" @keydown.tab="trap"><button id="z">Z</button>${popover('<input id="in" />')}</div>`,
      () => ({
        trap(event) {
          const stops = [...event.currentTarget.querySelectorAll('*')].filter(
            (node) => node.tabIndex >= 0,
          )
          if (event.shiftKey) stops.reverse()
          if (document.activeElement !== stops.at(-1)) return
          event.preventDefault()
          stops[0].focus()
        },
      }),
    )
    await openPopover()
    expect(await walk('Tab', 'z', 'z')).toEqual(['a', 'in', 'z'])
    expect(await walk('Shift+Tab', 'z', 'z')).toEqual(['in', 'a', 'z'])
    expect(await attribute('#in', 'tabindex')).toBe(null)
  })

  test('an editor that uses Tab keeps focus', async () => {
    await mount(popover('<textarea id="editor" @keydown.tab.prevent />'))
    await openPopover()
    expect(await walk('Tab', 'a', 'editor')).toEqual(['editor'])
    expect(await walk('Tab', null, 'editor')).toEqual(['editor'])
  })
})

describe('in a modal', () => {
  test.each([
    ['each part of a date field', DATE],
    ['a list that scrolls, where the browser does', SCROLLER],
  ])('Tab stops at %s before it wraps', async (_, body) => {
    const expected = await nativeWalk(body)
    await mount(bareModal('<button id="z">Z</button>' + body))
    await openModal()
    expect(await walk('Tab', 'z', 'z')).toEqual(expected)
  })

  test('Tab wraps to the checked radio button', async () => {
    await mount(bareModal(RADIOS + '<button id="z">Z</button>'))
    await openModal()
    expect(await walk('Tab', 'z', 'z')).toEqual(['r2', 'z'])
  })

  test('Tab follows positive tabindex values both ways', async () => {
    await mount(bareModal(RANKED))
    await openModal()
    expect(await walk('Tab', 'i1', 'i1')).toEqual(['i2', 'i0', 'i1'])
    expect(await walk('Shift+Tab', 'i1', 'i1')).toEqual(['i0', 'i2', 'i1'])
  })

  test('a key that comes before any timer finds the stops as the author wrote them', async () => {
    await mount(bareModal('<button id="a">A</button><button id="z">Z</button>'))
    await openModal()
    await run(() => {
      const later = setTimeout
      window.setTimeout = (task, ms = 60_000) => later(task, ms)
    })
    expect(await walk('Tab', 'a', 'a')).toEqual(['z', 'a'])
    expect(await walk('Shift+Tab', null, 'z')).toEqual(['z'])
  })

  test('with no controls, focus stays on the dialog, and nothing is left in it', async () => {
    await mount(bareModal('Text'))
    await openModal()
    for (const key of ['Tab', 'Shift+Tab']) expect(await walk(key, null, 'm')).toEqual(['m'])
    expect(await run(() => $('#m').children.length)).toBe(1)
  })
})

describe('the control that is tied to a tip', () => {
  test('is the one in the trigger that has focus', async () => {
    await mount(
      '<TooltipTrigger id="tip" content="Hint"><button id="a">A</button><button id="b">B</button></TooltipTrigger>',
    )
    await press('Tab')
    await expectTips('Hint')
    await press('Tab')
    await expectFocus('b')
    await expect.poll(() => attribute('#b', 'aria-describedby')).toBe('tip')
    expect(await attribute('#a', 'aria-describedby')).toBe(null)
  })

  test('may be replaced while the tip is open', async () => {
    await mount(
      '<PopoverTrigger content="Hint"><button v-if="first" id="a">A</button><button v-else id="b">B</button></PopoverTrigger>',
      () => ({ first: true }),
    )
    await openPopover()
    await set({ first: false })
    await expect.poll(() => attribute('#b', 'aria-expanded')).toBe('true')
  })
})
