// An admin page with no plugin options: Element Plus's select and toast, and Vuepic's date picker.
import { expect, test } from 'vitest'
import { samples } from './guide/samples.js'
import {
  click,
  expectFocusIn,
  expectGone,
  page,
  press,
  settle,
  shownModals,
  useVendors,
} from './support.js'

useVendors('admin/client.js', [samples], { width: 1280, height: 800 })

/** `SHOTS=folder` keeps a screenshot of each step. */
async function shoot(name) {
  if (process.env.SHOTS) await page.screenshot({ path: `${process.env.SHOTS}/${name}.png` })
}

const expectRows = (...rows) =>
  expect
    .poll(() =>
      page.$$eval('tr', (rows) =>
        rows.map(({ cells }) =>
          [...cells]
            .slice(0, 3)
            .map((cell) => cell.textContent)
            .join(', '),
        ),
      ),
    )
    .toEqual(rows)

/** Playwright finds by role only what a screen reader is offered. */
async function choose(role, name) {
  await page.getByRole(role, { name, exact: true }).click()
  await settle()
}

const SECOND = 'User 2, Viewer, Mon Jun 09 2025'

test('a user is edited and deleted by mouse', async () => {
  await click('.edit')
  expect(await page.getByRole('button', { name: 'Edit' }).count()).toBe(0)
  expect(await page.evaluate(() => document.elementFromPoint(20, 20).className)).toBe(
    'tipbus-modal-backdrop',
  )
  await page.getByLabel('Name').fill('Renamed')
  await click('.el-select')
  await shoot('select')
  await choose('option', 'Owner')
  await click('.dp--input')
  await shoot('calendar')
  await click('[role=gridcell]:has-text("20")')
  await expectGone('.dp--menu')
  expect(await shownModals()).toEqual(['edit'])
  await choose('button', 'OK')
  await expectGone('#edit')
  await expectRows('Renamed, Owner, Thu Mar 20 2025', SECOND)

  await click('.delete')
  await shoot('question')
  expect(await page.getByRole('alert').innerText()).toBe('Saved Renamed')
  await click('.el-message__closeBtn')
  await expectGone('.el-message')
  await choose('button', 'Delete')
  await expectRows(SECOND)
})

test('a user is edited and deleted by keyboard', async () => {
  await press('Tab', 'Enter')
  await expectFocusIn('#edit label')
  await page.getByLabel('Name').fill('Renamed')
  await press('Tab', 'Enter', 'Escape')
  await expectGone('[role=option]')
  await press('Enter', 'ArrowDown', 'Enter', 'Tab', 'Enter')
  await page.locator('.dp--menu').waitFor()
  await press('ArrowDown', 'ArrowDown')
  await shoot('keyboard')
  await press('Enter')
  await expectGone('.dp--menu')
  expect(await shownModals()).toEqual(['edit'])
  await page.getByLabel('Name').press('Enter')
  await expectFocusIn('.edit')
  await expectRows('Renamed, Editor, Sun Mar 02 2025', SECOND)
  // A hover fails for a toast that is covered.
  await page.getByRole('alert').hover()
  await settle()
  await shoot('toast')

  await press('Tab', 'Enter', 'Escape')
  await expectFocusIn('.delete')
  await press('Enter', 'Tab', 'Tab', 'Enter')
  await expectRows(SECOND)
})
