// The recipes that need no other library, run as they are printed.
import { describe, expect, test } from 'vitest'
import { sampleIn } from '../package/support/manual.js'
import {
  button,
  expectFocus,
  expectTips,
  MAIN,
  MINI_WITH_FEATURES,
  open,
  openSample,
  page,
  PHONE,
  users,
  useSamples,
} from './support.js'

useSamples()

const press = async (...keys) => {
  for (const key of keys) await page.keyboard.press(key)
}

describe('actions that show on hover', () => {
  const visit = (device) => openSample('recipes/tables', ':has(', { props: { users }, ...device })
  const expectShown = (...shown) =>
    expect
      .poll(() =>
        button('More').evaluateAll((buttons) =>
          buttons.map((node) => node.checkVisibility({ opacityProperty: true })),
        ),
      )
      .toEqual(shown)

  test('they stay while their popover is open, wherever the pointer and focus are', async () => {
    await visit()
    await expectShown(false, false)
    await page.getByText('Bob').hover()
    await expectShown(false, true)
    await button('More').last().click()
    await button('Archive Bob').hover()
    await button('Archive Bob').focus()
    await expectShown(false, true)
    await button('Archive Bob').click()
    await expectTips()
    await page.mouse.click(5, 5)
    await expectShown(false, false)
  })

  test('the keyboard reaches them', async () => {
    await visit()
    await press('Tab', 'Enter')
    await expectTips('Archive Ann')
    await press('Tab')
    await expectFocus(button('Archive Ann'))
    await expectShown(true, false)
    await press('Enter')
    await expectFocus(button('More').first())
  })

  test('a phone shows them all', async () => {
    await visit(PHONE)
    await expectShown(true, true)
  })
})

test.each([
  ['the mouse', () => page.getByText('ref', { exact: true }).hover()],
  ['the keyboard', () => press('Tab')],
  ['a tap', () => page.getByText('ref', { exact: true }).tap(), PHONE],
])('%s opens a card over static HTML', async (_, reach, device) => {
  const sample = (text) => sampleIn('docs/recipes/static-html.md', text)
  const files = {
    'Cards.vue': sample('<TooltipTrigger'),
    'main.ts': `
      import { createApp, h } from 'vue'
      import Cards from './Cards.vue'
      const innerHTML = ${JSON.stringify(sample('<p>'))}
      createApp(() => h(Cards, () => h('main', { innerHTML }))).mount('#app')`,
  }
  await open(files, device)
  await reach()
  await expectTips('(value: T) => Ref<T>')
})

test('one tip follows the pointer over a chart', async () => {
  await open({
    'main.ts': MAIN,
    'chart.ts': sampleIn('docs/recipes/bus.md', 'followPointer'),
    'App.vue': `
      <script setup>import { followPointer } from './chart.ts'</script>
      <template>
        <canvas :ref="(chart) => followPointer(chart, (x) => 'At ' + x)" /><TooltipDisplay />
      </template>`,
  })
  for (const x of [200, 300]) {
    await page.mouse.move(x, 200)
    await expectTips(`At ${x}`)
  }
  await page.mouse.move(0, 0)
  await expectTips()
})

describe('moving from floating-vue', () => {
  const mini = sampleIn('docs/recipes/floating-vue.md', 'createApp')
  const main = mini.replace('mini.css', 'style.css').replace('vue-tipbus/mini', 'vue-tipbus')

  describe.each([
    ['mini', mini],
    ['the main entry', main],
  ])('a menu on %s', (_, main) => {
    test('works by mouse', async () => {
      await openSample('recipes/floating-vue', 'Sign out', { main })
      await button('Account').hover()
      await button('Sign out').click()
      await expectTips()
    })

    test('works by keyboard', async () => {
      await openSample('recipes/floating-vue', 'Sign out', { main })
      await press('Tab')
      await expectTips('Sign out')
      await press('Tab')
      await expectFocus(button('Sign out'))
      await press('Enter')
      await expectTips()
      await expectFocus(button('Account'))
    })
  })

  test.each([
    ['mouse', (name) => button(name).click()],
    ['keyboard', (name) => button(name).press('Enter')],
  ])('a dropdown on mini with popovers works by %s', async (_, activate) => {
    await openSample('recipes/floating-vue', 'More actions', { main: MINI_WITH_FEATURES })
    await activate('More')
    await expectTips('Archive')
    await activate('Archive')
    await expect.poll(() => button('Archive').count()).toBe(0)
  })
})
