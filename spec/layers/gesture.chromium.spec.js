// Seeded impatient input, on a list whose rows ask two questions. `SEED=17` runs one seed.
import { expect, test } from 'vitest'
import { centreOf, driver, mount, press, run, usePage } from '../browser/support/page.js'
import {
  CANCEL,
  doubleClick,
  doubleTap,
  expectHeard,
  hold,
  OK,
  pinClicks,
  settle,
  singleClick,
} from './gestures.js'

usePage({ context: { hasTouch: true } })

const SEEDS = process.env.SEED ? [+process.env.SEED] : [1, 2, 3, 4, 5, 6]
const GESTURES = 9

/** The rows fill the window, so each button of a question lies over one. */
const LIST = `<div style="position: fixed; inset: 0; display: grid">
  <button v-for="row in 12" :id="'row' + row" @click="remove(row)">Delete</button></div>`

const setup = () => ({
  heard: [],
  async remove(row) {
    state.heard.push(`row${row}`)
    for (const question of ['Delete?', 'Really?']) {
      const answer = await VueTipbus.confirmDialog(question, { autoFocusButton: 'ok' })
      state.heard.push(`${question} ${answer}`)
      if (!answer) return
    }
  },
})

test.each(SEEDS)('each gesture does what it was aimed at, and no more: seed %i', async (seed) => {
  let random = seed * 7919
  const pick = (items) => items[(random = (random * 48271) % 0x7fffffff) % items.length]
  // Any six seeds in a row have each layer with a fade, with none, and under reduced motion.
  const modal = { layer: ['top', 'page'][seed % 2], noFade: seed % 3 === 1 }
  if (seed % 3 === 2) await driver.page.emulateMedia({ reducedMotion: 'reduce' })
  await run(pinClicks)
  await mount(LIST, setup, { plugin: { modal }, display: pick([true, false]) })

  await run(() => void VueTipbus.confirmDialog('Where?'))
  await settle()
  const points = { true: await centreOf(OK), false: await centreOf(CANCEL) }
  await press('Escape')
  await settle()

  const expected = []
  let question
  for (let count = 0; count < GESTURES; count++) {
    const isYes = !question || pick([true, true, false])
    const point = question ? points[isYes] : pick([points.true, points.false, [30, 500]])
    const row = await run((point) => document.elementFromPoint(...point).id, point)
    expected.push(question ? `${question} ${isYes}` : row)

    const gesture = pick([
      doubleClick,
      doubleClick,
      doubleTap,
      doubleTap,
      singleClick,
      hold,
      hold,
      press,
    ])
    if (gesture === hold || gesture === press) {
      if (!question) await run((row) => $('#' + row).focus(), row)
      await gesture(isYes ? pick(['Enter', 'Enter', 'Space']) : 'Escape')
    } else await gesture(point, pick([20, 60, 140, 220, 400]))

    await expectHeard(...expected)
    question = question ? isYes && question === 'Delete?' && 'Really?' : 'Delete?'
    const shown = await run(() => $('dialog[open] .tipbus-modal-body')?.textContent ?? false)
    expect(shown).toBe(question)
  }
})
