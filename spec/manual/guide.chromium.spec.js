// The guide's longer samples, run as they are printed.
import { describe, expect, test } from 'vitest'
import { sampleIn } from '../package/support/manual.js'
import {
  button,
  expectFocus,
  expectModals,
  expectTips,
  open,
  page,
  tips,
  useSamples,
} from './support.js'

useSamples()

const MAIN = sampleIn('docs/guide/1-tooltips.md', 'style.css')
const users = [
  { id: '1', name: 'Ann', role: 'Admin' },
  { id: '2', name: 'Bob', role: 'Editor' },
]

/** Opens the sample with this text in it, in the application that the guide's first page sets up. */
function openSample(name, text, { props = {}, ...context } = {}) {
  const files = {
    'main.ts': MAIN,
    'Sample.vue': sampleIn(`docs/guide/${name}.md`, text),
    'App.vue': `
      <script setup>
      import Sample from './Sample.vue'
      const props = ${JSON.stringify(props)}
      </script>
      <template><Sample v-bind="props" /><TooltipDisplay /></template>`,
  }
  return open(files, context)
}

test('a popover keeps its draft through a press outside, but not through Escape', async () => {
  await openSample('2-cards', 'const draft')
  await button('Comment').click()
  await page.getByRole('textbox').fill('Half a thought')
  await page.mouse.click(5, 5)
  await page.getByRole('textbox').click()
  await page.keyboard.press('Escape')
  await expectTips()
})

test('one trigger gives each row its card', async () => {
  await openSample('3-lists', 'const getUser', { props: { users } })
  await page.getByText('Bob').hover()
  await expectTips('Bob: Editor')
})

test('a card says that it loads, that it failed, and tries again', async () => {
  await open({
    'main.ts': MAIN,
    'Sample.vue': sampleIn('docs/guide/3-lists.md', 'loadBio'),
    'App.vue': `
      <script setup>import Sample from './Sample.vue'</script>
      <template>
        <Sample :get-user="() => ({ id: '1', name: 'Ann' })"><li>Row</li></Sample><TooltipDisplay />
      </template>`,
  })
  await page.evaluate(() => {
    window.fetch = () => new Promise((resolve) => (window.answer = resolve))
  })
  await page.getByText('Row').hover()
  await expectTips('Looking up Ann…')
  await page.evaluate(() => window.answer(new Response('', { status: 500 })))
  await button('Try again').click()
  await expectTips('Looking up Ann…')
  await page.evaluate(() => window.answer(new Response('Writes tests')))
  await expectTips('Writes tests')
})

test('one modal serves each row in turn', async () => {
  await openSample('5-modals', 'const selected', { props: { users } })
  for (const { name, role } of users) {
    await button(name).click()
    await page.getByRole('dialog', { name }).getByText(role).waitFor()
    await button('OK').click()
    await expectModals(0)
  }
})

test('a form modal stays open until its name is saved', async () => {
  await openSample('5-modals', 'waitUntil')
  await page.evaluate(() => {
    const statuses = [500, 200]
    window.fetch = async () => new Response('', { status: statuses.shift() })
  })
  await button('Rename').click()
  await page.keyboard.type('Ann\n')
  await page.getByRole('alert').waitFor()
  await button('OK').click()
  await expectModals(0)
})

test('a modal asks before its draft is lost', async () => {
  await openSample('5-modals', 'askFirst')
  await button('Comment').click()
  await page.keyboard.type('Half a thought')
  await page.keyboard.press('Escape')
  await expectModals(2)
  await page.keyboard.press('Escape')
  await expectModals(1)
  expect(await page.getByRole('textbox').inputValue()).toBe('Half a thought')
  await button('Cancel').click()
  await button('Discard').click()
  await expectModals(0)
})

describe('showing tips from code', () => {
  const HINT = "Copies this page's address"

  test('a message replaces the hint for its duration', async () => {
    await openSample('4-from-code', 'clipboard', {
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
    await openSample('4-from-code', 'clipboard')
    await page.evaluate(() => delete Navigator.prototype.clipboard)
    await button('Copy link').click()
    await expectTips('Could not copy')
  })

  test("a form's errors outlast scrolling and the pointer, each until its field is right", async () => {
    await openSample('4-from-code', 'validationMessage')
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

  test('Enter goes through three steps, the last of them off screen', async () => {
    await openSample('4-from-code', 'const steps')
    await button('Take the tour').press('Enter')
    for (const [title, id, label] of [
      ['1 of 3', 'search', 'Next'],
      ['2 of 3', 'upload', 'Next'],
      ['3 of 3', 'trash', 'Done'],
    ]) {
      await page.locator(`#${id}[aria-describedby]`).waitFor()
      await expectTips(expect.stringContaining(title))
      await expectFocus(page.locator('.tipbus-tip:not([data-closing])').getByText(label))
      await page.keyboard.press('Enter')
    }
    await expectTips()
    await expectFocus(button('Trash'))
  })

  test('a step is back after a scroll, and Skip or Escape ends the tour', async () => {
    await openSample('4-from-code', 'const steps')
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
