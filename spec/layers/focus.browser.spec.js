import { describe, expect, test } from 'vitest'
import {
  click,
  expectFocus,
  expectTips,
  frames,
  hover,
  mount,
  press,
  run,
  usePage,
} from '../browser/support/page.js'
import { expectClosed, expectOpen, focused, heard, HOSTS, named } from './scenes.js'

usePage()

describe.each(named(HOSTS))('%s that code opens far from the focused button', (_, host) => {
  test.each([
    ['the page', '', 'html'],
    ['a pane', 'height: 300px; overflow: auto', '#pane'],
  ])('does not scroll %s back when it closes', async (_, style, scroller) => {
    const gap = '<div style="height: 2000px" />'
    await mount(`<div id="pane" style="${style}">
      <input id="before" type="button" value="Before">${gap}${host.markup('<input>')}${gap}
    </div>`)
    const scrollTop = () => run((scroller) => $(scroller).scrollTop, scroller)
    await click('#before')
    await run(() => $('#open').scrollIntoView({ block: 'center' }))
    await frames()
    const scrolled = await scrollTop()
    expect(scrolled).toBeGreaterThan(1000)

    await run(host.show)
    await expectOpen()
    expect(await scrollTop()).toBe(scrolled)
    await press('Escape')
    await expectClosed()
    await expectFocus('before')
    await frames()
    expect(await scrollTop()).toBe(scrolled)
  })
})

describe('a tip with an autofocus field', () => {
  const card = (tag, props) => `<input id="typed" @blur="heard.push('blur')">
    <${tag} ${props} no-fade><button id="open">Open</button>
      <template #content>Card<input id="inner" autofocus @focus="heard.push('focus')"></template>
    </${tag}>`

  test.each([
    ['a tooltip', 'TooltipTrigger', ''],
    ['a hover card', 'PopoverTrigger', 'triggers="hover"'],
    ['a hover card with autoFocus', 'PopoverTrigger', 'triggers="hover click" auto-focus'],
  ])('takes no focus on hover, as %s', async (_, tag, props) => {
    await mount(card(tag, props), () => ({ heard: [] }))
    await click('#typed')
    await press('a')
    await hover('#open')
    await expectTips('Card')
    await press('b')
    expect([await run(() => $('#typed').value), await heard()]).toEqual(['ab', []])
  })

  test('takes no focus when Tab reaches its trigger, and is the next stop', async () => {
    await mount(card('PopoverTrigger', 'triggers="hover focus"'), () => ({ heard: [] }))
    await click('#typed')
    await press('Tab')
    await expectTips('Card')
    expect(await focused()).toBe('open')
    await press('Tab')
    await expectFocus('inner')
  })
})
