import { afterEach, beforeAll, describe, expect, test } from 'vitest'
import {
  button,
  card,
  dialog,
  focusedId,
  isInSight,
  nameOf,
  openCard,
  page,
  poll,
  putAway,
  search,
  useExample,
  visit,
} from './support.js'

useExample()

describe('a note', () => {
  const question = () => page.locator('dialog[open]', { hasText: 'Discard what' })
  const noteCount = () => page.locator('[aria-label="Has a note"]').count()

  async function type(text) {
    await openCard('subgrid')
    await button(/(Add|Edit) note/, card()).click()
    await page.fill('#note-text', text)
  }

  async function answer(label) {
    await button(label, question()).click()
    await poll(() => question().count()).toBe(0)
  }

  beforeAll(async () => {
    await visit('#gallery', 'article')
    await page.click('header a[href="#table"]')
  })

  afterEach(putAway)

  test.each([
    ['Escape', () => page.keyboard.press('Escape')],
    ['the backdrop', () => page.mouse.click(5, 400)],
    ['the close button', () => page.click('.tipbus-modal-close')],
    ['Cancel', () => button('Cancel', dialog()).click()],
  ])('is not lost unasked on %s', async (_, dismiss) => {
    await type('Half a thought')
    await dismiss()
    await answer('Keep editing')
    expect(await page.inputValue('#note-text')).toBe('Half a thought')

    await dismiss()
    await answer('Discard')
    await poll(() => dialog().count()).toBe(0)
    await poll(focusedId).toBe('subgrid')
    expect(await noteCount()).toBe(0)
  })

  test('is not lost unasked on Back', async () => {
    await type('Half a thought')
    await page.goBack()
    await answer('Keep editing')
    await poll(() => page.url()).toMatch(/#table$/)
    expect(await page.inputValue('#note-text')).toBe('Half a thought')

    await page.goBack()
    await answer('Discard')
    await page.locator('article').first().waitFor()
    await page.click('header a[href="#table"]')
  })

  test('is not lost unasked on a reload', async () => {
    await type('Half a thought')
    const asked = page.waitForEvent('dialog')
    await page.evaluate(() => void setTimeout(() => location.reload()))
    await (await asked).dismiss()
    expect(await page.inputValue('#note-text')).toBe('Half a thought')
    await page.fill('#note-text', '')
  })

  test('says why a link is refused, and takes a scheme in capitals', async () => {
    await type('Look')
    for (const link of ['https://example.com:80a', 'mailto:a@example.com']) {
      await page.fill('#note-link', link)
      await button('Save', dialog()).click()
      await poll(() => page.textContent('#note-link-error')).toContain('Give a web address')
      await page.fill('#note-link', 'Https://example.com')
      await poll(() => page.textContent('#note-link-error')).toBe('')
    }
    await page.keyboard.press('Enter')
    await poll(noteCount).toBe(1)
  })

  test('outlasts a reload, and can be deleted', async () => {
    await type('Keep me')
    await button('Save', dialog()).click()
    await poll(() => dialog().count()).toBe(0)
    await page.reload()
    await openCard('subgrid')
    await poll(() => card().textContent()).toContain('Keep me')

    await button('Delete note', card()).click()
    await button('Delete', dialog()).click()
    await poll(noteCount).toBe(0)
  })

  test('takes no text while it is being saved', async () => {
    await page.clock.install()
    await type('Sent')
    await page.clock.pauseAt((await page.evaluate(() => Date.now())) + 60_000)
    await page.press('#note-link', 'Enter')
    await page.keyboard.type('late')
    await page.press('#note-text', 'x')
    expect(await page.inputValue('#note-link')).toBe('')
    expect(await page.inputValue('#note-text')).toBe('Sent')
    await page.clock.resume()
    await poll(noteCount).toBe(1)
  })

  test('is not lost unasked on a reload while it is being saved', async () => {
    await page.clock.install()
    await type('On its way')
    await page.clock.pauseAt((await page.evaluate(() => Date.now())) + 60_000)
    await page.press('#note-link', 'Enter')
    const asked = page.waitForEvent('dialog').then((question) => question.dismiss())
    await page.evaluate(() => location.reload())
    await asked
    await page.clock.resume()
    await poll(() => page.evaluate(() => localStorage['vue-tipbus-example'])).toContain(
      'On its way',
    )
  })

  test('warns, in sight, that it will not last where the browser stores nothing', async () => {
    await page.evaluate(() => {
      Storage.prototype.setItem = () => {
        throw new DOMException('Full', 'QuotaExceededError')
      }
    })
    await search('')
    await nameOf('subgrid').hover()
    await button('Star', card()).click()
    await poll(() => isInSight(page.getByText('a reload will erase'))).toBe(true)
  })
})
