import { describe, expect, test } from 'vitest'
import { expectFocus, expectTips, mount, press, usePage } from '../browser/support/page.js'
import { BARE_DIALOG, focus, HOSTS, named, openWith, POPOVER, walk } from './scenes.js'

usePage()

const STOPS = '<input id="a"><input id="b">'

/** Each looks like a tab stop to a selector, and is none. */
const DECOYS = [
  ['an inert button', '<button inert>Inert</button>'],
  [
    'text whose attributes make no stop',
    '<span contenteditable="false" tabindex="none" controls>Text</span>',
  ],
]

describe.each(named(HOSTS))('Tab in %s', (_, host) => {
  /** What comes after the last stop, and before the first. */
  const [next, previous] = host === POPOVER ? ['after', 'open'] : ['a', 'b']

  test('moves on from the last control, and Shift+Tab from the first', async () => {
    await openWith(host, STOPS)
    await focus('#a')
    expect(await walk(host, 'Shift+Tab', 1)).toEqual([previous])
    await focus('#b')
    expect(await walk(host, 'Tab', 1)).toEqual([next])
  })

  test.each(DECOYS)('passes %s at either end', async (_, decoy) => {
    await openWith(host, decoy + STOPS + decoy)
    if (host === BARE_DIALOG) await focus('#host')
    expect(await walk(host, 'Tab', 3)).toEqual(['a', 'b', next])
    await focus('#b')
    expect(await walk(host, 'Shift+Tab', 2)).toEqual(['a', previous])
  })
})

test.each(DECOYS)('Tab leaves the trigger of a tooltip that holds only %s', async (_, decoy) => {
  await mount(`<input id="before">
    <TooltipTrigger no-fade><button id="open">Open</button><template #content>${decoy}</template></TooltipTrigger>
    <input id="after">`)
  await focus('#before')
  await press('Tab')
  await expectTips(decoy.replace(/<.*?>/g, ''))
  await press('Tab')
  await expectFocus('after')
})
