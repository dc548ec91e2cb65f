import { beforeAll, describe, expect, test } from 'vitest'
import { pinClicks } from '../layers/gestures.js'
import {
  button,
  card,
  dialog,
  nameOf,
  page,
  PHONE,
  poll,
  search,
  useExample,
  visit,
} from './support.js'

useExample()

const GAP = 220
const pause = (ms) => new Promise((done) => setTimeout(done, ms))

describe.each([
  ['a double click', undefined],
  ['a double tap', PHONE],
])('%s', (_, device) => {
  const startGesture = () =>
    page.evaluate((gap) => void (window.gesture = { gap, presses: 0 }), GAP)
  const noteCount = () => page.locator('[aria-label="Has a note"]').count()
  const takeClicks = () => page.evaluate(() => window.clicked.splice(0))

  /** Checks that only the first press has clicked anything. */
  async function pressTwice(locator) {
    await locator.click({ trial: true })
    const { x, y, width, height } = await locator.boundingBox()
    const point = [x + width / 2, y + height / 2]
    const label = await locator.textContent()
    await takeClicks()
    await startGesture()
    for (const clickCount of [1, 2]) {
      if (device) await page.touchscreen.tap(...point)
      else {
        await page.mouse.move(...point)
        await page.mouse.down({ clickCount })
        await page.mouse.up({ clickCount })
      }
      await pause(GAP)
    }
    expect(await takeClicks()).toEqual([label])
  }

  async function ask(action) {
    await startGesture()
    await page.mouse.move(0, 0)
    await nameOf('subgrid')[device ? 'tap' : 'hover']()
    await pressTwice(button(action, card()))
    await poll(() => dialog().count()).toBe(1)
  }

  async function answer(label) {
    await pressTwice(button(label, dialog()))
    await poll(() => dialog().count()).toBe(0)
  }

  beforeAll(async () => {
    await visit('', 'tbody tr', device)
    await page.addInitScript(pinClicks)
    await page.evaluate(() => {
      const notes = [['subgrid', { text: 'Keep me', link: '' }]]
      localStorage['vue-tipbus-example'] = JSON.stringify({ notes })
    })
    await page.reload()
    await search('subgrid')
    await page.evaluate(() => {
      window.clicked = []
      // A press that a fade splits between two elements clicks `body`, and no control.
      const note = ({ target }) =>
        target.closest('button, a, input, td') && window.clicked.push(target.textContent)
      document.addEventListener('click', note, true)
    })
  })

  test('deletes a note only once the question has been answered', async () => {
    await ask('Delete note')
    await answer('Cancel')
    expect(await noteCount()).toBe(1)
    await ask('Delete note')
    expect(await noteCount()).toBe(1)
    await answer('Delete')
    await poll(noteCount).toBe(0)
  })

  test('removes a row only once the question has been answered', async () => {
    await ask('Remove')
    await answer('Cancel')
    await ask('Remove')
    expect(await nameOf('subgrid').count()).toBe(1)
    await answer('Remove')
    await poll(() => nameOf('subgrid').count()).toBe(0)
  })
})
