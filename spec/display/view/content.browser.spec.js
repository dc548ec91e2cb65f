import { describe, expect, test } from 'vitest'
import {
  boxOf,
  click,
  expectTips,
  expectTipsToStay,
  frames,
  hover,
  mount,
  run,
  set,
  usePage,
} from '../../browser/support/page.js'
import { testBoth } from '../../entries.js'

usePage()

describe('stale content', () => {
  test.each([':data-tooltip="text"', 'v-tooltip="text"', 'v-tooltip :title="text"'])(
    '%s updates and re-centres without closing',
    async (binding) => {
      await mount(
        `<button id="a" ${binding} @click="text = 'Copied to the clipboard'">A</button>`,
        () => ({ text: 'Copy' }),
      )
      await hover('#a')
      await expectTips('Copy')
      await click('#a')
      await expectTips('Copied to the clipboard')
      await frames()
      const [tip, button] = [await boxOf('.tipbus-tip'), await boxOf('#a')]
      expect(Math.abs(tip.x + tip.width / 2 - button.x - button.width / 2)).toBeLessThan(1)
      expect(await run(() => log)).not.toContain('tooltip::hide')
    },
  )

  test('shows content that was set in the same tick as the command', async () => {
    await mount(
      `<button id="a" v-tooltip.manual="text" @click="(text = 'Copied'), bus.emit('show::tooltip', 'a')">A</button>`,
      () => ({ text: null }),
    )
    await click('#a')
    await expectTipsToStay('Copied')
  })

  testBoth('a reused row shows its new data', async () => {
    await mount(
      `<TooltipTrigger selector="[data-row]"><b id="a" :data-row="row">Row</b>
        <template #content="{ target }">Row {{ target.dataset.row }}</template></TooltipTrigger>`,
      () => ({ row: 1 }),
    )
    await hover('#a')
    await expectTips('Row 1')
    await run(() => void ($('#a').dataset.row = 2))
    await expectTips('Row 2')
  })

  testBoth.each([[0], ['<b>Ada</b>']])('%s is shown as typed', async (text) => {
    await mount('<button id="a" v-tooltip="text">A</button>', () => ({ text: null }))
    await set({ text })
    await hover('#a')
    await expectTips(String(text))
  })
})
