import { driver, usePage } from '../../browser/support/page.js'
import { testBoth } from '../../entries.js'
import { expectAtTarget, rest, SCENES, scrollInSteps, show, stage } from './scenes.js'

usePage({ context: { viewport: { width: 390, height: 640 }, hasTouch: true, isMobile: true } })

const NARROW =
  'div:has(> #a) { padding-inline: 150px !important } dialog { width: 380px !important }'

async function swipe() {
  const devtools = await driver.newSession()
  const touch = (type, ...touchPoints) =>
    devtools.send('Input.dispatchTouchEvent', { type, touchPoints })
  await touch('touchStart', { x: 40, y: 480 })
  await scrollInSteps((count) => touch('touchMove', { x: 40, y: 455 - 25 * count }))
  // A finger that is cancelled flings nothing, so the target stays in view.
  await touch('touchCancel')
  await rest()
}

testBoth.each(Object.keys(SCENES))('a tip is at its target after a swipe of %s', async (name) => {
  await stage({ ...SCENES[name], css: NARROW })
  // A touch elsewhere leaves a message open.
  await show({ duration: 600_000 })
  await swipe()
  await expectAtTarget()
})
