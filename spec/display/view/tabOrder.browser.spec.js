import { describe, expect, test } from 'vitest'
import { attribute, mount, until, usePage } from '../../browser/support/page.js'
import {
  DATE,
  RADIOS,
  bareModal,
  nativeWalk,
  openModal,
  openPopover,
  walk,
} from '../../dom/scenes.js'
import { testWith } from '../../entries.js'

usePage()

const popover = (content) =>
  `<PopoverTrigger><button id="a">Open</button><template #content>${content}</template></PopoverTrigger>`

describe('in a popover', () => {
  testWith('popovers').each([
    ['each part of a date field', DATE],
    ['the checked radio button', RADIOS],
  ])('Tab stops at %s, then goes on after the trigger', async (_, content) => {
    const expected = await nativeWalk(content)
    await mount(popover(content) + '<button id="z">Z</button><button>Last</button>')
    await openPopover()
    expect(await walk('Tab', 'a', 'z')).toEqual(expected)
  })

  testWith('popovers')('Shift+Tab goes back through a date field to the trigger', async () => {
    const expected = await nativeWalk(DATE)
    await mount(popover(DATE + '<button id="z">Z</button>') + '<button>Last</button>')
    await openPopover()
    expect(await walk('Shift+Tab', 'z', 'a')).toEqual([...expected.slice(0, -1), 'a'])
  })

  testWith('popovers')('a date field at the end of a modal leads back to its start', async () => {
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

  testWith('popovers')(
    "another library's focus trap sees the tip's controls only after their trigger",
    async () => {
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
    },
  )

  testWith('popovers')('an editor that uses Tab keeps focus', async () => {
    await mount(popover('<textarea id="editor" @keydown.tab.prevent />'))
    await openPopover()
    expect(await walk('Tab', 'a', 'editor')).toEqual(['editor'])
    expect(await walk('Tab', null, 'editor')).toEqual(['editor'])
  })
})
