import { describe, expect, test } from 'vitest'
import {
  attribute,
  expectTips,
  hover,
  leave,
  mount,
  outlast,
  run,
  set,
  until,
  usePage,
} from '../../browser/support/page.js'

usePage()

describe('marks left behind', () => {
  test("keeps the author's aria-describedby, also one that changes meanwhile", async () => {
    await mount(
      `<button id="a" :aria-describedby="help" v-tooltip="{ content: 'A', id: 'tip' }">A</button>`,
      () => ({ help: 'help' }),
    )
    await hover('#a')
    await expectTips('A')
    expect(await attribute('#a', 'aria-describedby')).toBe('help tip')
    await set({ help: 'error' })
    await until(() => $('#a').getAttribute('aria-describedby')).toBe('error tip')
    await leave()
    await expectTips()
    expect(await attribute('#a', 'aria-describedby')).toBe('error')
  })

  test('mutes the title during a long delay, keeps the name, and puts both back', async () => {
    await mount('<button id="a" v-tooltip.ds60000 title="Save" style="padding: 10px"></button>')
    const before = await run(() => $('#a').outerHTML)
    await hover('#a')
    await until(() => $('#a').title).toBe('')
    expect(await attribute('#a', 'aria-label')).toBe('Save')
    await leave()
    await outlast(0)
    expect(await run(() => $('#a').outerHTML)).toBe(before)
  })
})
