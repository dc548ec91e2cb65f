import { beforeAll, describe, expect, test } from 'vitest'
import {
  button,
  card,
  dialog,
  focusedId,
  isInSight,
  nameOf,
  openCard,
  openTips,
  page,
  PHONE,
  poll,
  putAway,
  tips,
  useExample,
  visit,
} from './support.js'

useExample()

describe("mini's page", () => {
  beforeAll(() =>
    visit('mini.html', 'tbody tr', { permissions: ['clipboard-read', 'clipboard-write'] }),
  )

  test("loads neither the main entry's private features nor the modal", async () => {
    const loaded = await page.evaluate(() =>
      performance
        .getEntriesByType('resource')
        .map(({ name }) => name)
        .join(),
    )
    expect(loaded).toContain('/lib/core/display/')
    expect(loaded).not.toMatch(/\/lib\/(features\/private|modal)\//)
  })

  test('a click opens the popover, and its button closes it and gives focus back', async () => {
    const opener = button('What is Baseline?')
    await opener.click()
    await poll(() => page.locator('.tipbus-title').allTextContents()).toEqual(['Baseline'])
    await poll(() => isInSight(tips().locator('dl'))).toBe(true)
    expect(await opener.getAttribute('aria-expanded')).toBe('true')

    await page.keyboard.press('Tab')
    expect(await tips().locator(':focus').textContent()).toBe('Close')
    await page.keyboard.press('Enter')
    await poll(() => tips().count()).toBe(0)
    expect(await page.locator(':focus').textContent()).toBe('What is Baseline?')
  })

  test('a cell has its hint', async () => {
    await page.locator('td[data-tooltip]').first().hover()
    await poll(() => tips().allTextContents()).toEqual([expect.stringMatching(/ Chrome/)])
  })

  test("a name has its card, whose button copies the feature's id", async () => {
    await nameOf('grid').hover()
    await button('Copy its id', card()).click()
    await poll(() => tips().allTextContents()).toEqual(['Copied'])
    expect(await page.evaluate(() => navigator.clipboard.readText())).toBe('grid')
  })

  test('copying by keyboard leaves focus on the name', async () => {
    await putAway()
    await page.locator('thead button').last().focus()
    await page.keyboard.press('Tab')
    const id = await focusedId()
    await button('Copy its id', card()).press('Enter')
    await poll(openTips).toEqual(['Copied'])
    await poll(focusedId).toBe(id)
  })

  test('leaves out the rows that were removed on the Table page', async () => {
    await page.click('header a[href="./#table"]')
    await openCard('subgrid')
    await button('Remove', card()).click()
    await button('Remove', dialog()).click()
    await poll(() => nameOf('subgrid').count()).toBe(0)
    await page.click('header a[href="./mini.html"]')
    await nameOf('grid').waitFor()
    expect(await nameOf('subgrid').count()).toBe(0)
  })
})

test("a tap on a name shows its card on mini's page", async () => {
  await visit('mini.html', 'tbody tr', PHONE)
  await nameOf('abbr').tap()
  await poll(() => card().textContent()).toContain('abbreviation')
})
