import { describe, expect, test } from 'vitest'
import { mount, run, usePage } from '../browser/support/page.js'
import { DATE, RADIOS, bareModal, nativeWalk, openModal, walk } from '../dom/scenes.js'

usePage()

const SCROLLER =
  '<div id="list" style="height: 40px; overflow: auto"><p style="height: 200px">List</p></div>'
const RANKED = '<input id="i2" tabindex="2" /><input id="i0" /><input id="i1" tabindex="1" />'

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
