// The samples of the guide's "Changing the look", run as they are printed, on both entries.
import { describe, expect, test } from 'vitest'
import { sampleIn } from '../package/support/manual.js'
import { watchKeyframes } from './animation.js'
import { button, expectTips, MAIN, openComponent, page, useSamples } from './support.js'

useSamples()

describe.each([
  ['the main entry', MAIN],
  ['mini', sampleIn('README.md', '// main.ts')],
])('on %s', (_, main) => {
  function visit(text, options, context) {
    const source = `<template><button v-tooltip='${JSON.stringify({ content: 'Hint', ...options })}'>Save</button></template>`
    return openComponent(source, { main, css: sampleIn('docs/guide/6-look.md', text), ...context })
  }

  async function showAndHide() {
    const keyframes = await watchKeyframes(page)
    await button('Save').hover()
    await expectTips('Hint')
    await page.mouse.move(0, 0)
    await page.locator('.tipbus-tip').waitFor({ state: 'detached' })
    return keyframes()
  }

  test('a tip pops in and out', async () => {
    await visit('pop-in')
    const [opening, closing] = await showAndHide()
    expect([opening.state, closing.state]).toEqual(['open', 'closed'])
    expect(opening.start.width / opening.end.width).toBeCloseTo(0.8)
    expect(closing.end.width / closing.start.width).toBeCloseTo(0.8)
  })

  test('it does not under reduced motion', async () => {
    await visit('pop-in', {}, { reducedMotion: 'reduce' })
    expect(await showAndHide()).toEqual([])
  })

  test.each([
    ['top', 0, -8],
    ['bottom', 0, 8],
    ['left', -8, 0],
    ['right', 8, 0],
  ])('a tip at the %s slides away from its target', async (placement, x, y) => {
    await visit('slide-in', { placement })
    const [{ start, end }] = await showAndHide()
    expect(end.x - start.x).toBeCloseTo(x)
    expect(end.y - start.y).toBeCloseTo(y)
  })

  test.each([
    ['a tooltip is white', undefined, ['rgb(255, 255, 255)', 'rgb(34, 34, 34)']],
    ['an error stays red', 'danger', ['rgb(198, 40, 53)', 'rgb(255, 255, 255)']],
  ])('%s', async (_, variant, expected) => {
    await visit('--tipbus-tooltip-background', { variant })
    await button('Save').hover()
    const colours = await page.locator('.tipbus-tip').evaluate((tip) => {
      const { backgroundColor, color } = getComputedStyle(tip)
      return [backgroundColor, color]
    })
    expect(colours).toEqual(expected)
  })
})
