import { setTimeout as sleep } from 'node:timers/promises'
import { BUSY, DEPTH, FORM, ROWS } from '../sizes.js'
import { WrongTip } from './use.js'

/** In milliseconds. It is longer than every library's fade. */
const FADE = 400

export async function mount({ call, read }, rows, depth) {
  await call('launch', { options: await read('noDelay'), depth })
  await call('prepare', rows)
  await call('step', 'mount')
}

/** What a meter reads for one frame of a scene. */
export async function readFrame({ call }, meter, scene) {
  const { warmUp, frames } = BUSY
  await call('busy.play', { scene, frames: warmUp })
  const reading = await meter(() => call('busy.play', { scene, frames }))
  return Object.fromEntries(Object.entries(reading).map(([key, total]) => [key, total / frames]))
}

/**
 * Goes on in several steps and rests, as a person does, and then asks `isPainted`. A tip that is not
 * at its trigger spoils a sample, but another build's is only noted, as it cannot be put right.
 */
async function checkPaint({ call }, { role }, scene, isPainted) {
  await call('busy.visit', { scene, distances: [40, 80, 120, 160, 200] })
  await sleep(FADE)
  const isRight = await isPainted()
  await call('busy.visit', { scene, distances: [0] })
  if (isRight) return {}
  if (role === 'twin') return { isMisplaced: true }
  throw new WrongTip('The tip is not painted beside its trigger.')
}

/**
 * One sample: what a meter reads for a frame of each scene, with a tip or a modal open.
 * The keyboard opens the tip, as a scroll would take its trigger from under the pointer.
 */
export async function measureBusyPage(tab, subject, createMeter) {
  const { role, modal } = subject
  const { page, call } = tab
  const { row } = BUSY
  if (modal) await call('addProbes')
  await mount(tab, ROWS.inUse, DEPTH)
  const meter = await createMeter(tab)

  const isPainted = () => role === 'floor' || modal || call('showsHint', row)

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
    readings[scene] = {
      ...(await readFrame(tab, meter, scene)),
      ...(await checkPaint(tab, subject, scene, isPainted)),
    }
  }
  return readings
}

/** What a meter reads for a frame of scrolling a form whose first fields have `errors`. */
export async function measureForm(tab, subject, createMeter) {
  const { call } = tab
  await call('addProbes')
  await mount(tab, FORM.fields, DEPTH)
  await call('probes.showErrors', subject.errors)
  await sleep(FADE)
  const isPainted = () => !subject.errors || call('probes.showsError', FORM.watched)
  return {
    ...(await readFrame(tab, await createMeter(tab), 'form')),
    ...(await checkPaint(tab, subject, 'page', isPainted)),
  }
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
