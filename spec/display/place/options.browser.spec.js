import { expect, test } from 'vitest'
import {
  boxOf,
  emit,
  expectTips,
  frames,
  mount,
  run,
  usePage,
  VIEWPORT,
} from '../../browser/support/page.js'
import { button, near, place } from './scenes.js'
import { testBoth, testWith } from '../../entries.js'

usePage()

testBoth('distance beats the gap variable, and arrow: false draws none', async () => {
  await mount(button(400, 300))
  await run(() => document.body.style.setProperty('--tipbus-gap', '30px'))
  for (const distance of [0, '17', -4]) {
    const { tip, target } = await place({ distance })
    near(target.top - tip.bottom, +distance)
  }
  await emit('show::tooltip', { target: 'a', content: 'Bare', arrow: false })
  await expectTips('Bare')
  expect(await run(() => !!$('.tipbus-arrow'))).toBe(false)
})

testWith('positioning')(
  'matchWidth holds above and below, up to the boundary, and follows the target',
  async () => {
    await mount(button(200, 300))
    const resize = (width) => run((width) => void ($('#a').style.width = width + 'px'), width)
    const natural = (await place({ placement: 'right' })).tip.width
    expect((await place({ placement: 'right', matchWidth: true })).tip.width).toBe(natural)
    for (const placement of ['top', 'bottom-end']) {
      const { tip, target } = await place({ placement, matchWidth: true })
      expect([tip.x, tip.width]).toEqual([target.x, 80])
    }
    for (const [width, expected] of [
      [500, 500],
      [2000, VIEWPORT.width - 10],
    ]) {
      await resize(width)
      await frames()
      expect((await boxOf('.tipbus-tip')).width).toBeLessThanOrEqual(expected)
      expect((await boxOf('.tipbus-tip')).width).toBeGreaterThan(
        width > 900 ? expected - 20 : expected - 1,
      )
    }
  },
)

test('plain text keeps its line breaks; markup and slots do not', async () => {
  await mount(
    `${button(400, 300)}<TooltipTrigger id="slot">B<template #content>{{ text }}</template></TooltipTrigger>`,
    () => ({ text: 'One\nTwo' }),
  )
  const heightOf = async (options) => (await place(options)).tip.height
  const line = await heightOf({ content: 'One' })
  expect(await heightOf({ content: 'One\nTwo' })).toBeGreaterThan(line * 1.5)
  expect(await heightOf({ content: 'One\nTwo', html: true })).toBe(line)
  await emit('show::tooltip', 'slot')
  await expectTips('One\nTwo')
  expect((await boxOf('#slot')).height).toBe(line)
})

testBoth('a dialog that spaces its children out does not move a tip in it', async () => {
  await mount(`<component is="style">.stack > :not([hidden]) ~ :not([hidden]) { margin-top: 24px }</component>
    <div class="stack" role="dialog"><p>Text</p><div><button id="a">A</button></div></div>`)
  const { tip, target } = await place()
  near(target.top - tip.bottom, 8)
})

testWith('positioning')(
  'a tip takes text styles from its container, and from nowhere else',
  async () => {
    await mount(
      `<div role="dialog" style="letter-spacing: 4px"><button id="a">A</button><p id="theme" /></div>`,
    )
    const spacingWith = async (options) => {
      await place(options)
      return run(() => getComputedStyle($('.tipbus-content')).letterSpacing)
    }
    expect([await spacingWith({}), await spacingWith({ container: 'theme' })]).toEqual([
      'normal',
      '4px',
    ])
  },
)
