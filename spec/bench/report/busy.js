import { DEPTH, ROWS, SHOW_ALL } from '../sizes.js'
import { BARE_PAGE, SHOW_ALL_SUBJECT } from '../subjects.js'
import { check, number, printTable, time, triggers } from './format.js'
import { median, pluck } from './stats.js'

const SCENES = { page: 'the page scrolls', pane: 'a container scrolls', animation: 'an animation' }

/** Ratios: of a frame to its rival's or the bare page's, and of show-all with many tips to that with few. */
const SCROLLING_LIMIT = { main: 1, mini: 1.1 }
const SCROLLING_AIM = 1.2
const ANIMATION = { limit: 1.4, aim: 1.1 }
const SHOW_ALL_GROWTH = { limit: 12, aim: 10 }

const cpuTimes = ({ samples }, scene) => pluck(pluck(samples, scene), 'cpu')
const cpu = (result, scene) => median(cpuTimes(result, scene))
const atMost = (target, ratio, most) => check(target, `${number(ratio, 2)}×`, ratio <= most)

function* frameTargets(result, rival, bare) {
  for (const scene of Object.keys(result.samples[0])) {
    const over = (other) => cpu(result, scene) / cpu(other, scene)
    const name = SCENES[scene]
    const limit = SCROLLING_LIMIT[result.mini ? 'mini' : 'main']
    if (scene !== 'animation' && rival)
      yield atMost(`${name}, limit: ${limit}× ${rival.label}`, over(rival), limit)
    // Mini has no throttle for a page that keeps changing, and so no target there.
    if (scene === 'animation' && result.mini) continue
    const ratios = scene === 'animation' ? ANIMATION : { aim: SCROLLING_AIM }
    for (const [kind, most] of bare ? Object.entries(ratios) : []) {
      yield atMost(`${name}, ${kind}: ${most}× the bare page`, over(bare), most)
    }
  }
}

function* showAllTargets(result) {
  const growth = cpu(result, 'many') / cpu(result, 'few')
  for (const [kind, most] of Object.entries(SHOW_ALL_GROWTH)) {
    yield atMost(`${SHOW_ALL.many} tips over ${SHOW_ALL.few}, ${kind}: ${most}×`, growth, most)
  }
}

/** A target is left out if the run did not include the rival or the bare page that it refers to. */
export function printBusy(results) {
  const named = (name) => results.find((result) => result.name === name)
  const showAll = named(SHOW_ALL_SUBJECT.name)
  const frameTime = (result, scene) =>
    result.samples[0][scene] ? time(cpuTimes(result, scene), 2) : ''

  printTable(
    `Main-thread CPU time of a frame: ${triggers(ROWS.inUse)} triggers, ${DEPTH} elements deep`,
    results
      .filter((result) => result !== showAll)
      .map((result) => ({
        subject: result.name === BARE_PAGE ? 'bare page' : result.label,
        ...Object.fromEntries(
          Object.entries(SCENES).map(([scene, name]) => [name, frameTime(result, scene)]),
        ),
        samples: result.samples.length,
      })),
  )
  printTable(
    'Main-thread CPU time of show-all',
    Object.entries(showAll ? SHOW_ALL : {}).map(([amount, tips]) => ({
      tips,
      time: time(cpuTimes(showAll, amount)),
    })),
    0,
  )

  const targetsOf = (result) =>
    result === showAll
      ? showAllTargets(result)
      : frameTargets(result, named(result.targets?.rival), named(BARE_PAGE))
  printTable(
    'Targets on a busy page',
    results
      .filter(({ role }) => role === 'ours')
      .flatMap((result) =>
        [...targetsOf(result)].map((row) => ({ subject: result.label, ...row })),
      ),
    4,
  )
}
