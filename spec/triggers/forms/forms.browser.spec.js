import { describe, expect, test } from 'vitest'
import {
  attribute,
  expectTips,
  expectTipsToStay,
  hover,
  leave,
  mount,
  press,
  usePage,
} from '../../browser/support/page.js'
import { testBoth } from '../../entries.js'

usePage()

describe('each form of trigger', () => {
  test.each([
    ['data-tooltip', '<button id="a" data-tooltip="Save">A</button>'],
    ['v-tooltip', `<button id="a" v-tooltip="'Save'">A</button>`],
    [
      'slots',
      '<TooltipTrigger><template #target><button id="a">A</button></template><template #content>Save</template></TooltipTrigger>',
    ],
    ['target prop', '<TooltipTrigger target="a">Save</TooltipTrigger><button id="a">A</button>'],
    [
      'selector',
      '<TooltipTrigger selector="button"><button id="a" name="Save">A</button><template #content="{ target }">{{ target.name }}</template></TooltipTrigger>',
    ],
  ])('%s opens on hover and on keyboard focus', async (_, template) => {
    await mount(template + '<button id="b">B</button>')
    await hover('#a')
    await expectTips('Save')
    expect(await attribute('#a', 'aria-describedby')).toBe(await attribute('.tipbus-tip', 'id'))
    await leave()
    await expectTips()
    await press('Tab')
    await expectTips('Save')
    await press('Tab')
    await expectTips()
  })
})

testBoth('shows on a disabled button', async () => {
  await mount('<button id="a" disabled data-tooltip="Why">A</button>')
  await hover('#a')
  await expectTips('Why')
})

test('shows only text that is cut off', async () => {
  await mount(
    `<div v-for="width in [40, 300]" :id="'w' + width" v-tooltip.truncated.d0.right
      :style="{ width: width + 'px', overflow: 'hidden', whiteSpace: 'nowrap' }">A rather long name</div>`,
  )
  await hover('#w300')
  await expectTipsToStay()
  await hover('#w40')
  await expectTips('A rather long name')
})
