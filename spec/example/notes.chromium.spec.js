import { afterEach, beforeAll, describe, expect, test } from 'vitest'
import {
  button,
  card,
  dialog,
  focusedId,
  frames,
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

  test('leaves the table where it was when Back is refused', async () => {
    await search('')
    await nameOf('subgrid').hover()
    await button('Add note', card()).click()
    await page.fill('#note-text', 'Half a thought')
    const scrolled = await page.evaluate(() => scrollY)
    await page.goBack()
    await answer('Keep editing')
    expect(await page.evaluate(() => scrollY)).toBe(scrolled)
    await page.fill('#note-text', '')
  })

  test('is asked about once for Escape and then Back', async () => {
    await type('Half a thought')
    await page.keyboard.press('Escape')
    await question().waitFor()
    await page.evaluate(() => {
      history.back()
      return new Promise((done) => addEventListener('hashchange', () => done(), { once: true }))
    })
    await frames()
    expect(await question().count()).toBe(1)
    await answer('Keep editing')
    await poll(() => page.url()).toMatch(/#table$/)
    expect(await page.inputValue('#note-text')).toBe('Half a thought')
    await page.fill('#note-text', '')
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

  test('replaces what another tab has saved only once that is confirmed', async () => {
    const conflict = page.locator('dialog[open]', { hasText: 'It now says “Theirs”' })
    const stored = () => page.evaluate(() => localStorage['vue-tipbus-example'])
    await type('Mine')
    // A frame has the same storage, and its writes send the page the same event as a tab's.
    await page.evaluate(() => {
      const { contentWindow } = document.body.appendChild(document.createElement('iframe'))
      const notes = [['subgrid', { text: 'Theirs', link: '' }]]
      contentWindow.localStorage['vue-tipbus-example'] = JSON.stringify({ notes })
    })
    await poll(noteCount).toBe(1)
    await button('Save', dialog()).click()
    await button('Keep editing', conflict).click()
    await poll(() => conflict.count()).toBe(0)
    expect(await page.inputValue('#note-text')).toBe('Mine')
    expect(await stored()).toContain('Theirs')

    await button('Save', dialog()).click()
    await button('Replace', conflict).click()
    await poll(() => dialog().count()).toBe(0)
    expect(await stored()).toContain('Mine')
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
    await poll(() => page.evaluate(() => localStorage['vue-tipbus-example'])).toContain('Sent')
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
