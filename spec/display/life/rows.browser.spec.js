// Where a popover and focus are when its row goes. `rows.spec.js` has the rules that need no layout.
import { describe, expect, test } from 'vitest'
import {
  attribute,
  boxOf,
  click,
  expectFocus,
  expectTips,
  expectTipsToStay,
  mount,
  press,
  run,
  until,
  usePage,
} from '../../browser/support/page.js'

usePage()

const list = (key) => `
  <button id="before">Before</button>
  <PopoverTrigger class="list" tag="div" selector=".row" :get-item="(cell) => rows[cell.dataset.index]" auto-focus>
    <p v-for="(row, index) in rows" :key="${key}">
      <button :id="row.id" class="row" :data-index="index">Edit</button>
    </p>
    <template #content="{ item }">{{ item.id }}<input id="field"></template>
  </PopoverTrigger>
  <button id="after">After</button>`

const rows = () => ({ rows: [{ id: 'ann' }, { id: 'bob' }, { id: 'cy' }] })
const removeBob = () => run(() => void state.rows.splice(1, 1))
const draft = () => run(() => $('#field').value)

describe.each([
  ['shows another row', 'index', false],
  ['is removed', 'row.id', true],
])('when its element %s', (_, key, isRemoved) => {
  async function open() {
    await mount(list(key), rows)
    await click('#bob')
    await expectFocus('field')
  }

  /** Focus is on the element, or else the next Tab starts at the top of the list. */
  async function expectFocusInList() {
    await expectTips()
    if (isRemoved) await press('Tab')
    await expectFocus(isRemoved ? 'ann' : 'cy')
    expect(await attribute('.list', 'tabindex')).toBe(null)
  }

  test('a popover closes, and the keyboard goes on in the list', async () => {
    await open()
    await removeBob()
    await expectFocusInList()
  })

  describe('a popover that is typed in', () => {
    async function detach() {
      await open()
      await press('x')
      const box = await boxOf('.tipbus-tip')
      await removeBob()
      await expectTipsToStay('bob')
      return box
    }

    test('stays where it is, and takes the rest of the text', async () => {
      const box = await detach()
      expect(await boxOf('.tipbus-tip')).toEqual(box)
      await press('y')
      expect(await draft()).toBe('xy')
    })

    test('closes for Escape, and the keyboard goes on in the list', async () => {
      await detach()
      await press('Escape')
      await expectFocusInList()
    })

    test.each(['Tab', 'Shift+Tab'])('lets %s out, and keeps the text', async (key) => {
      await detach()
      // Firefox leaves focus where it is when Tab goes past the end of the page.
      await run(() => void document.body.append(document.createElement('input')))
      await press(key)
      await until(() => !document.activeElement.closest('.tipbus-tip')).toBe(true)
      await expectTipsToStay('bob')
      expect(await draft()).toBe('x')
    })
  })
})
