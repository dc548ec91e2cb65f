import { setTimeout as sleep } from 'node:timers/promises'
import { BUSY, DEPTH, ROWS } from '../sizes.js'
import { WrongTip } from './use.js'

/** In milliseconds. It is longer than every library's fade. */
const FADE = 400

async function mount({ call, read }, rows, depth) {
  await call('launch', { options: await read('noDelay'), depth })
  await call('prepare', rows)
  await call('step', 'mount')
}

/**
 * One sample: what a meter reads for a frame of each scene, with a tip or a modal open.
 * The keyboard opens the tip, as a scroll would take its trigger from under the pointer.
 */
export async function measureBusyPage(tab, { role, modal, unanchored }, createMeter) {
  const { page, call } = tab
  const { row, warmUp, frames } = BUSY
  if (unanchored) await call('busy.dropAnchoring')
  if (modal) await call('addProbes')
  await mount(tab, ROWS.inUse, DEPTH)
  const meter = await createMeter(tab)

  async function expectHint() {
    const isShown = role === 'floor' || modal || (await call('showsHint', row))
    if (!isShown) throw new WrongTip('The tip is not beside its trigger.')
  }

  /** A library finds a trigger's scroll containers when it opens the tip. */
  async function open(scene) {
    await call('busy.stage', { scene, row })
    if (modal) return call('probes.showModal', modal)
    await page.keyboard.press('Shift')
    await call('busy.focus', row)
    await sleep(FADE)
  }

  async function close() {
    await page.evaluate(() => document.activeElement.blur())
    await sleep(FADE)
  }

  const readings = {}
  for (const scene of modal ? ['animation'] : ['animation', 'page', 'pane']) {
    if (scene === 'pane') await close()
    if (scene !== 'page') await open(scene)
    await call('busy.play', { scene, frames: warmUp })
    const reading = await meter(() => call('busy.play', { scene, frames }))
    readings[scene] = Object.fromEntries(
      Object.entries(reading).map(([key, total]) => [key, total / frames]),
    )
    await call('busy.jump', { scene, distance: 200 })
    await expectHint()
    await call('busy.jump', { scene, distance: 0 })
  }
  return readings
}

/** What a meter reads from show-all until so many tips have faded in. */
export async function measureShowAll(tab, tips, createMeter) {
  const { call } = tab
  await call('addProbes')
  await mount(tab, tips)
  // What only a page's first tip costs would flatter the ratio.
  await call('probes.showOne')
  const meter = await createMeter(tab)
  let shown
  const reading = await meter(async () => (shown = await call('probes.showAll')))
  if (shown !== tips) throw new Error(`Show-all opened ${shown} of ${tips} tips.`)
  return reading
}
