// The samples of the guide's "Showing tips from code", run as they are printed.
import { describe, expect, test } from 'vitest'
import {
  button,
  expectFocus,
  expectTips,
  openSample,
  page,
  PHONE,
  tips,
  useSamples,
} from './support.js'

useSamples()

describe('a message', () => {
  const HINT = "Copies this page's address"

  test('a message replaces the hint for its duration', async () => {
    await openSample('guide/4-from-code', 'clipboard', {
      permissions: ['clipboard-read', 'clipboard-write'],
    })
    await button('Copy link').hover()
    await expectTips(HINT)
    await button('Copy link').click()
    await expectTips('Copied')
    expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(page.url())
    await expectTips(HINT)

    await button('Copy link').click()
    await page.mouse.move(0, 0)
    await expectTips('Copied')
    await expectTips()
  })

  test('a message says that copying failed', async () => {
    await openSample('guide/4-from-code', 'clipboard')
    await page.evaluate(() => delete Navigator.prototype.clipboard)
    await button('Copy link').click()
    await expectTips('Could not copy')
  })
})

describe("a form's errors", () => {
  const field = (name) => page.getByRole('textbox', { name })
  const errorCount = () => page.locator('[data-variant=danger]').count()

  test('they outlast scrolling and the pointer, each until its field is right', async () => {
    await openSample('guide/4-from-code', 'validationMessage')
    const [name, email] = ['Name', 'Email'].map((name) => page.getByRole('textbox', { name }))
    const errorOf = (field) => field.evaluate(({ validationMessage }) => validationMessage)
    await email.fill('ann')
    await button('Send').click()
    await expectFocus(name)
    await expectTips(await errorOf(name))

    await name.hover()
    await email.hover()
    await expectTips(await errorOf(email))
    await email.pressSequentially('@')
    await expectTips(await errorOf(email))
    await email.pressSequentially('example.com')
    await expectTips()

    await name.scrollIntoViewIfNeeded()
    await expectTips(await errorOf(name))
    await name.fill('Ann')
    await expect.poll(() => page.locator('[data-variant=danger]').count()).toBe(0)
  })

  test.each([
    ['a desktop', {}],
    ['a phone', PHONE],
  ])('they cover no control on %s', async (_, device) => {
    await openSample('guide/4-from-code', 'validationMessage', device)
    const covered = () =>
      page.evaluate(() => {
        const boxesOf = (selector) =>
          [...document.querySelectorAll(selector)].map((node) => node.getBoundingClientRect())
        const overlap = (a, b) =>
          a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom
        const errors = boxesOf('.tipbus-tip')
        return boxesOf('input, button').filter((box) => errors.some((tip) => overlap(box, tip)))
      })
    await field('Email').fill('ann')
    await button('Send').click()
    for (const name of ['Name', 'Email']) {
      await field(name).evaluate((node) => node.scrollIntoView({ block: 'center' }))
      await expectTips(await field(name).evaluate((node) => node.validationMessage))
      await expect.poll(covered).toEqual([])
    }
  })

  test('Enter shows them, and a reset takes all of them away', async () => {
    await openSample('guide/4-from-code', 'validationMessage')
    await field('Title').press('Enter')
    await expectFocus(field('Name'))
    await expect.poll(errorCount).toBe(1)
    await button('Reset').press('Enter')
    await expect.poll(errorCount).toBe(0)
    expect(await page.locator('[aria-invalid]').count()).toBe(0)

    // The hint shows only where no error waits.
    await field('Name').hover()
    await expectTips('As in your passport')
  })
})

describe('the tour', () => {
  async function begin() {
    await button('Take the tour').click()
    await expectTips(expect.stringContaining('1 of 3'))
  }

  async function scrollAway() {
    await button('Trash').click()
    await expectTips()
  }

  test('the mouse goes through it, and Done gives focus back to its button', async () => {
    await openSample('guide/4-from-code', 'const steps')
    await begin()
    for (const title of ['2 of 3', '3 of 3']) {
      await button('Next').click()
      await expectTips(expect.stringContaining(title))
    }
    await button('Done').click()
    await expectTips()
    await expectFocus(button('Take the tour'))
  })

  test.each([
    ['a click on its text', () => page.getByText('Find a file here.').click()],
    ['a click on the page', () => page.mouse.click(5, 5)],
  ])('Escape ends it after %s', async (_, act) => {
    await openSample('guide/4-from-code', 'const steps')
    await begin()
    await act()
    await page.keyboard.press('Escape')
    await expectFocus(button('Take the tour'))
    await expectTips()
  })

  test('Escape moves neither focus nor the page while its step is scrolled away', async () => {
    await openSample('guide/4-from-code', 'const steps')
    await begin()
    await scrollAway()
    const scrolled = await page.evaluate(() => scrollY)
    await page.keyboard.press('Escape')
    await expectFocus(button('Trash'))
    expect(await page.evaluate(() => scrollY)).toBe(scrolled)
  })

  test('its button brings back a first step that is scrolled away', async () => {
    await openSample('guide/4-from-code', 'const steps')
    await begin()
    await scrollAway()
    // As a button in a fixed header would, this one scrolls nothing by taking focus.
    await button('Take the tour').evaluate((node) => node.focus({ preventScroll: true }))
    await page.keyboard.press('Enter')
    await expectTips(expect.stringContaining('1 of 3'))
    await expectFocus(button('Next'))
  })

  test('Enter goes through three steps, the last of them off screen', async () => {
    await openSample('guide/4-from-code', 'const steps')
    await button('Take the tour').press('Enter')
    for (const [title, id, label] of [
      ['1 of 3', 'search', 'Next'],
      ['2 of 3', 'upload', 'Next'],
      ['3 of 3', 'trash', 'Done'],
    ]) {
      await page.locator(`#${id}[aria-describedby]`).waitFor()
      await expectTips(expect.stringContaining(title))
      await expectFocus(page.locator('.tipbus-tip:not([data-state=closed])').getByText(label))
      await page.keyboard.press('Enter')
    }
    await expectTips()
    await expectFocus(button('Take the tour'))
  })

  test('a step is back after a scroll, and Skip or Escape ends the tour', async () => {
    await openSample('guide/4-from-code', 'const steps')
    for (const end of [() => button('Skip').click(), () => page.keyboard.press('Escape')]) {
      await button('Take the tour').click()
      await expectTips(expect.stringContaining('1 of 3'))
      await button('Trash').click()
      await expectTips()
      await page.evaluate(() => scrollTo(0, 0))
      await expectTips(expect.stringContaining('1 of 3'))
      await button('Skip').focus()
      await end()
      await expect.poll(tips).toEqual([])
    }
  })
})
