// The guide's longer samples, run as they are printed.
import { expect, test } from 'vitest'
import { sampleIn } from '../package/support/manual.js'
import {
  button,
  expectModals,
  expectTips,
  MAIN,
  open,
  openComponent,
  openSample,
  page,
  PHONE,
  users,
  useSamples,
} from './support.js'

useSamples()

test.each([
  ['1-tooltips', '<abbr', 'CSS', 'Cascading Style Sheets', {}],
  ['2-cards', 'mailto', 'Ann', 'Admin', { user: users[0] }],
  ['3-lists', 'const getUser', 'Bob', 'Bob: Editor', { users }],
])('a tap shows the tip of %s, until a touch elsewhere', async (name, text, target, tip, props) => {
  await openSample(`guide/${name}`, text, { props, ...PHONE })
  await page.getByText(target).tap()
  await expectTips(expect.stringContaining(tip))
  await page.touchscreen.tap(5, 5)
  await expectTips()
})

test('a popover keeps its draft through a press outside, but not through Escape', async () => {
  await openSample('guide/2-cards', 'const draft')
  await button('Comment').click()
  await page.getByRole('textbox').fill('Half a thought')
  await page.mouse.click(5, 5)
  await page.getByRole('textbox').click()
  await page.keyboard.press('Escape')
  await expectTips()
})

test('with no triggers, a button that flips the model opens and closes its popover', async () => {
  await openComponent(`
    <script setup>
    import { ref } from 'vue'
    const isOpen = ref(false)
    </script>
    <template>
      <PopoverTrigger v-model:show="isOpen" :triggers="[]" content="Renews in May">
        <button @click="isOpen = !isOpen">{{ isOpen ? 'Less' : 'More' }}</button>
      </PopoverTrigger>
    </template>`)
  await button('More').click()
  await expectTips('Renews in May')
  await button('Less').click()
  await expectTips()
  await button('More').click()
  await expectTips('Renews in May')
})

test('one trigger gives each row its card', async () => {
  await openSample('guide/3-lists', 'const getUser', { props: { users } })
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
  await openSample('guide/5-modals', 'const selected', { props: { users } })
  for (const { name, role } of users) {
    await button(name).click()
    await page.getByRole('dialog', { name }).getByText(role).waitFor()
    await button('OK').click()
    await expectModals(0)
  }
})

test('a form modal stays open until its name is saved', async () => {
  await openSample('guide/5-modals', 'waitUntil')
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
  await openSample('guide/5-modals', 'askFirst')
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
