import { describe, expect, test } from 'vitest'
import {
  attribute,
  expectFocus,
  expectTips,
  mount,
  press,
  set,
  usePage,
} from '../../browser/support/page.js'
import { openPopover } from '../../dom/scenes.js'
import { testBoth } from '../../entries.js'

usePage()

describe('the control that is tied to a tip', () => {
  testBoth('is the one in the trigger that has focus', async () => {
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
