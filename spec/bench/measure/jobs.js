// Each function takes one sample in a fresh page, checks that the job was done, and returns what a
// meter has read for each of its parts.
import { setTimeout as sleep } from 'node:timers/promises'
import { meanByKey } from '../report/stats.js'
import { BUSY, DEPTH, ELEMENTS_PER_ROW, ROWS } from '../sizes.js'
import { mount, readFrame } from './busy.js'
import { WrongTip } from './use.js'

/** In milliseconds. It is longer than the fades. */
const FADE = 400
const MOST_RESTS = 10
const CYCLES = 2
const TABS = 5

function check(isRight, fault) {
  if (!isRight) throw new WrongTip(fault)
}

/** Every subject waits equally long. It asks for no frame, which is dear beside many animations. */
const rest = () => sleep(FADE)

async function animate({ call }, count) {
  if (!count) return
  const running = await call('jobs.animate', count)
  check(running === count, `${running} of ${count} animations run.`)
}

function sumByKey(readings) {
  const means = Object.entries(meanByKey(readings))
  return Object.fromEntries(means.map(([key, mean]) => [key, mean * readings.length]))
}

const unmetered = (action) => action().then(() => ({}))

/** Reads an action and the rest after it. A slow machine rests again, until `isDone`. */
async function readStep(meter, action, isDone, fault) {
  const readings = [await meter(() => action().then(rest))]
  while (!(await isDone())) {
    check(readings.length < MOST_RESTS, fault)
    readings.push(await meter(rest))
  }
  return sumByKey(readings)
}

/** The mean reading of an opening and its close, after one of each to warm up. */
async function readCycles(cycle) {
  const readings = []
  await cycle()
  while (readings.length < CYCLES) readings.push(sumByKey(await cycle()))
  return meanByKey(readings)
}

/** Clicks the first such element that a user can see, and waits until the form is shown or has gone. */
async function click({ call, page }, selector, showsForm, meter = unmetered) {
  const point = await call('jobs.pointOf', selector)
  check(point, `No ${selector} is on screen.`)
  // A modal has gone only when the page can be clicked again.
  const isDone = async () =>
    !!(await call('jobs.pointOf', '.done')) === showsForm &&
    (showsForm || call('jobs.pointOf', '.opener'))
  const fault = `The form is ${showsForm ? 'not' : 'still'} on screen.`
  return readStep(meter, () => page.mouse.click(point.x, point.y), isDone, fault)
}

const openAndClose = async (tab, meter) => [
  await click(tab, '.opener', true, meter),
  await click(tab, '.done', false, meter),
]

/** The mouse opens and closes a modal or a popover with a small form, beside so many animations. */
export async function editor(tab, animations, createMeter) {
  await mount(tab, ROWS.inUse, DEPTH)
  await animate(tab, animations)
  const meter = await createMeter(tab)
  return { all: await readCycles(() => openAndClose(tab, meter)) }
}

/** Mounts so many closed modals. */
export async function closedModals(tab, count, createMeter) {
  const { call, cdp } = tab
  await mount(tab, ROWS.small)
  await call('step', 'unmount')
  await call('prepare', count)
  await cdp.send('HeapProfiler.collectGarbage')
  const meter = await createMeter(tab)
  const all = await meter(() => call('step', 'mount'))
  check((await call('jobs.count', '.opener')) === count, 'Not every modal has mounted.')
  await openAndClose(tab)
  return { all }
}

async function pressTabs(tab, elements, createMeter, isLive) {
  const { call, page } = tab
  await mount(tab, Math.round(elements / ELEMENTS_PER_ROW), DEPTH)
  if (isLive) await call('jobs.makeTableLive')
  await click(tab, '.opener', true)
  const meter = await createMeter(tab)
  async function goRound() {
    for (let count = 0; count < TABS; count++) await page.keyboard.press('Tab')
    await call('jobs.settle')
  }
  // From the second round on, focus passes the modal's end once in each.
  await goRound()
  await call('jobs.countFocusMoves')
  const all = await meter(goRound)
  check((await call('jobs.focusMoves')) >= TABS, 'Tab has not gone round the modal.')
  return { all }
}

/** Tab goes once round a modal, over a table of so many elements, which may be a live region. */
export const tabs = (tab, elements, createMeter) => pressTabs(tab, elements, createMeter, false)
export const tabsOverLiveRegion = (tab, elements, createMeter) =>
  pressTabs(tab, elements, createMeter, true)

/** Moves the mouse, and waits until the watched row's tip is shown or has gone. */
function move({ call, page }, { x, y }, showsTip, meter = unmetered) {
  const isDone = async () => (await call('showsHint', BUSY.row)) === showsTip
  const fault = `The tip is ${showsTip ? 'not' : 'still'} on screen.`
  return readStep(meter, () => page.mouse.move(x, y), isDone, fault)
}

/** The mouse opens and closes a tooltip, beside so many animations. */
export async function tooltip(tab, animations, createMeter) {
  await mount(tab, ROWS.inUse, DEPTH)
  await animate(tab, animations)
  const meter = await createMeter(tab)
  const point = await tab.call('pointAt', BUSY.row)
  const cycle = async () => [
    await move(tab, point, true, meter),
    await move(tab, { x: 990, y: 690 }, false, meter),
  ]
  return { all: await readCycles(cycle) }
}

/** A frame of an unrelated animation, with the pointer on a trigger. */
export async function hoveredFrame(tab, _, createMeter, { library }) {
  const hasTip = library !== 'none'
  await mount(tab, ROWS.inUse, DEPTH)
  await tab.call('busy.stage', { scene: 'animation', row: BUSY.row })
  await move(tab, await tab.call('pointAt', BUSY.row), hasTip)
  const all = await readFrame(tab, await createMeter(tab), 'animation')
  check((await tab.call('showsHint', BUSY.row)) === hasTip, 'The tip is not as it should be.')
  return { all }
}

async function startProbes(tab, rows, createMeter) {
  await tab.call('addProbes')
  await mount(tab, rows)
  return createMeter(tab)
}

/** Each of so many fields has an error. It is shown `again`, is `hidden`, and its field is `unmounted`. */
export async function errors(tab, fields, createMeter) {
  const { call } = tab
  const meter = await startProbes(tab, fields, createMeter)
  const act = (method, argument) =>
    call(method, argument)
      .then(rest)
      .then(() => call('jobs.settle'))
  const expectShown = async () =>
    check(await call('probes.showsError', 2), 'The error is not on screen.')
  const expectGone = async () =>
    check(!(await call('jobs.count', '.tipbus-tip')), 'An error is still on screen.')

  await act('probes.showErrors', fields)
  const again = await meter(() => act('probes.showErrors', fields))
  await expectShown()
  const hidden = await meter(() => act('probes.hideErrors'))
  await expectGone()
  await act('probes.showErrors', fields)
  await expectShown()
  const unmounted = await meter(() => act('step', 'unmount'))
  await expectGone()
  return { again, hidden, unmounted }
}

/** So many messages show at once, and end by themselves. */
export async function messages(tab, count, createMeter) {
  const meter = await startProbes(tab, count, createMeter)
  await tab.call('probes.showOne')
  let most
  const all = await meter(async () => (most = await tab.call('probes.showMessages')))
  check(most === count, `${most} of ${count} messages were open at once.`)
  return { all }
}

/** Each of so many triggers is disabled by its `id` option. */
export async function disabling(tab, count, createMeter) {
  const meter = await startProbes(tab, count, createMeter)
  check(await tab.call('probes.opensOnHover', '.grid span'), 'The tip does not open.')
  let disabled
  const all = await meter(async () => (disabled = await tab.call('probes.disableEach', count)))
  check(disabled === count, `${disabled} of ${count} triggers were disabled.`)
  check(!(await tab.call('probes.opensOnHover', '.grid span')), 'A disabled tip opens.')
  return { all }
}
