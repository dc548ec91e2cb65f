import { describe, expect } from 'vitest'
import { addStyle, boxOf, driver, frames, run, usePage } from '../../browser/support/page.js'
import { pixelsOf } from '../../browser/support/paint.js'
import { testBoth } from '../../entries.js'
import { expectAtTarget, rest, SCENES, scroll, show, stage } from './scenes.js'

describe('in a window that shrinks', () => {
  usePage()

  testBoth('a tip stays at its target, and gives the page no scrollbar', async () => {
    await stage({
      page: '<div style="height: 2400px; padding: 550px 120px; text-align: end"><button id="a">A</button></div>',
    })
    await show()
    await driver.page.setViewportSize({ width: 500, height: 450 })
    await rest()
    await expectAtTarget()
    expect(await run(() => $('html').scrollWidth - $('html').clientWidth)).toBe(0)
  })
})

/** How steep the edges in a tip's text are. Text that is drawn between pixels scores less. */
async function sharpness() {
  const measure = async (png, { x, y, width, height }, pixelsOf) => {
    const image = await pixelsOf(png)
    const green = (x, y) => image.data[4 * (y * image.width + x) + 1]
    const [left, top, right, bottom] = [x + 4, y + 3, x + width - 4, y + height - 3].map((at) =>
      Math.round(at * devicePixelRatio),
    )
    const steps = { across: 0, down: 0 }
    for (let y = top; y < bottom; y++) {
      for (let x = left; x < right; x++) {
        steps.across += (green(x, y) - green(x + 1, y)) ** 2
        steps.down += (green(x, y) - green(x, y + 1)) ** 2
      }
    }
    return steps
  }
  const box = await boxOf('.tipbus-tip')
  return run(measure, await driver.screenshot(), box, pixelsOf)
}

describe.each([1.25, 1.5])('at a pixel ratio of %s', (deviceScaleFactor) => {
  usePage({ context: { deviceScaleFactor } })

  testBoth.each(['the page', 'a container'])(
    'a tip is at its target after a scroll of %s, and as sharp as one with no layer',
    async (name) => {
      await stage(SCENES[name])
      await show()
      await scroll.script()
      await expectAtTarget()
      const drawn = await sharpness()
      await addStyle('.tipbus-tip { will-change: auto !important }')
      await frames()
      const plain = await sharpness()
      expect(drawn.across / plain.across).toBeGreaterThan(0.85)
      expect(drawn.down / plain.down).toBeGreaterThan(0.85)
    },
  )
})

describe('on a right-to-left phone page that is too wide', () => {
  usePage({ context: { isMobile: true, hasTouch: true, viewport: { width: 375, height: 660 } } })

  testBoth.each(['', ',initial-scale=1'])('a tip is at its target: %s', async (scale) => {
    await run((scale) => {
      document.dir = 'rtl'
      $('[name=viewport]').content += scale
    }, scale)
    await stage({
      page: '<div style="width: 415px; height: 2400px; padding-top: 300px; text-align: center"><button id="a">A</button></div>',
    })
    await addStyle('#app { padding: 0 }')
    await show()
    await rest()
    await expectAtTarget()
  })
})
