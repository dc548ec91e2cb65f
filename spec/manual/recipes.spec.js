// The samples that people copy, run as they are printed in jsdom, where they will test them.
import { describe, expect, test, vi } from 'vitest'
import { testBoth, testMini } from '../entries.js'
import { sampleIn } from '../package/support/manual.js'
import { $, click, hover, press, render, tips, useJsdom, wait } from '../support'
import { importSample } from './importSample.js'

useJsdom()

async function renderSample(name, text, props = {}) {
  const Sample = await importSample(name, text)
  await render('<Sample v-bind="props" />', { props }, { components: { Sample } })
}

async function expectTips(...texts) {
  await wait(700)
  expect(tips()).toEqual(texts)
}

describe("a form's errors", () => {
  const name = () => $('[data-tooltip]')
  const email = () => $('[type=email]')

  async function refuse() {
    const onSend = vi.fn()
    await renderSample('guide/4-from-code', 'validationMessage', { onSend })
    await click('form button')
    await expectTips(name().validationMessage, email().validationMessage)
    expect(document.activeElement).toBe(name())
    expect(onSend).not.toHaveBeenCalled()
    return onSend
  }

  test('each stays until its field is right', async () => {
    await refuse()
    email().value = 'ann@example.com'
    email().dispatchEvent(new Event('input', { bubbles: true }))
    await expectTips(name().validationMessage)
  })

  test.each([
    ['the form is reset', () => $('form').reset(), 0],
    ['a form that code has put right is sent', () => $('form').requestSubmit(), 1],
  ])('all go once %s', async (_, act, sent) => {
    const onSend = await refuse()
    name().blur()
    name().value = 'Ann'
    email().value = 'ann@example.com'
    act()
    await expectTips()
    expect(onSend).toHaveBeenCalledTimes(sent)
  })
})

test.each([
  ['Escape', () => press('Escape')],
  ['Skip', () => click('.tipbus-tip button:last-child')],
])('the tour goes from step to step, and %s ends it', async (_, end) => {
  await renderSample('guide/4-from-code', 'const steps')
  await click('button')
  await expectTips(expect.stringContaining('1 of 3'))
  await click('.tipbus-tip button')
  await expectTips(expect.stringContaining('2 of 3'))
  await end()
  await expectTips()
  expect(document.activeElement.textContent).toBe('Take the tour')
})

test("a row's action names its row", async () => {
  const onArchive = vi.fn()
  await renderSample('recipes/tables', ':has(', { users: [{ id: '2', name: 'Bob' }], onArchive })
  await click('.actions button')
  await expectTips('Archive Bob')
  await click('.tipbus-tip button')
  await expectTips()
  expect(onArchive).toHaveBeenCalledExactlyOnceWith('2')
})

testMini('static HTML has its cards', async () => {
  const Cards = await importSample('recipes/static-html', '<TooltipTrigger')
  const html = sampleIn('docs/recipes/static-html.md', '<p>')
  await render(
    '<Cards><main v-html="html" /></Cards>',
    { html },
    { components: { Cards }, display: false },
  )
  await hover('code')
  await expectTips('(value: T) => Ref<T>')
})

testBoth("what stands in for floating-vue's menu opens and closes", async () => {
  await renderSample('recipes/floating-vue', 'Sign out')
  await hover('button')
  await expectTips('Sign out')
  await click('.tipbus-tip button')
  await expectTips()
})
