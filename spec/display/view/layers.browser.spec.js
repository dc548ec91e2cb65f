import { describe, expect, test } from 'vitest'
import {
  centreOf,
  emit,
  frames,
  hover,
  mount,
  run,
  takeProblems,
  until,
  usePage,
} from '../../browser/support/page.js'
import { button, place } from '../place/scenes.js'

usePage()

describe('wrong layer', () => {
  test("is on top and hoverable in a modal dialog that is not the library's", async () => {
    await mount(
      '<dialog><button id="a" data-tooltip="A">A</button></dialog><div id="elsewhere"></div>',
    )
    await run(() => $('dialog').showModal())
    await place({ container: 'elsewhere' })
    await hover('.tipbus-tip')
    await until(() => $('.tipbus-tip').matches(':hover')).toBe(true)
    expect(
      await run(
        (x, y) => !!document.elementFromPoint(x, y).closest('.tipbus-tip'),
        ...(await centreOf('.tipbus-tip')),
      ),
    ).toBe(true)
  })

  test('a container lends its styles', async () => {
    await mount(
      '<button id="a">A</button><div id="theme" style="--tipbus-background: rgb(1, 2, 3)"></div>',
    )
    await place({ container: '#theme' })
    expect(await run(() => getComputedStyle($('.tipbus-tip')).backgroundColor)).toBe('rgb(1, 2, 3)')
  })
})

test('warns of a display in a hidden element', async () => {
  await mount(button(400, 300) + '<div hidden><TooltipDisplay /></div>', undefined, {
    display: false,
  })
  await emit('show::tooltip', { target: 'a', content: 'Hint' })
  await frames()
  expect(await takeProblems()).toEqual([expect.stringContaining('Move <TooltipDisplay />')])
})
