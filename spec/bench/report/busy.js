import { DEPTH, FORM, ROWS, SHOW_ALL } from '../sizes.js'
import { BARE_PAGE, SHOW_ALL_SUBJECT } from '../subjects.js'
import { printTable, ratioChecks, time, triggers } from './format.js'
import { cpu, cpuTimes } from './stats.js'

const SCENES = { page: 'the page scrolls', pane: 'a container scrolls', animation: 'an animation' }

/** Ratios of a frame to its rival's, and to the bare page's. */
const OVER_RIVAL = { page: { limit: 1 }, pane: { limit: 1.1, aim: 0.8 } }
const OVER_BARE = { page: { aim: 1.3 }, animation: { limit: 1.4, aim: 1.1 } }
/** Ratios of the time with many tips to that with few. */
const FORM_GROWTH = { limit: 1.5, aim: 1.1 }
const SHOW_ALL_GROWTH = { limit: 12, aim: 10 }

function* frameTargets(result, rival, bare) {
  for (const scene of Object.keys(result.samples[0])) {
    const over = (other, label, ratios) =>
      other
        ? ratioChecks(
            `${SCENES[scene]}, over ${label}`,
            cpu(result, scene) / cpu(other, scene),
            ratios,
          )
        : []
    yield* over(rival, rival?.label, OVER_RIVAL[scene])
    // Mini has no throttle for a page that keeps changing, and so no target there.
    if (scene !== 'animation' || !result.mini) yield* over(bare, 'the bare page', OVER_BARE[scene])
  }
}

const growthTargets = (result, { few, many }, ratios) =>
  ratioChecks(`${many} tips over ${few}`, cpu(result, 'many') / cpu(result, 'few'), ratios)

/** A target is left out if the run did not include the rival or the bare page that it refers to. */
export function printBusy(results) {
  const named = (name) => results.find((result) => result.name === name)
  const showAll = named(SHOW_ALL_SUBJECT.name)
  const frameTime = (result, scene) => {
    if (!result.samples[0][scene]) return ''
    const isMisplaced = result.samples.some((sample) => sample[scene].isMisplaced)
    return time(cpuTimes(result, scene), 2) + (isMisplaced ? ', tip MISPLACED' : '')
  }

  printTable(
    `Main-thread CPU time of a frame: ${triggers(ROWS.inUse)} triggers, ${DEPTH} elements deep`,
    results
      .filter((result) => result !== showAll && !result.isForm)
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
  printTable(
    `Main-thread CPU time of a frame of scrolling a form with ${FORM.fields} fields`,
    results
      .filter(({ isForm }) => isForm)
      .map((result) => ({
        subject: result.label,
        ...Object.fromEntries(
          Object.entries(FORM.errors).map(([amount, errors]) => [
            `${errors} errors`,
            frameTime(result, amount),
          ]),
        ),
        samples: result.samples.length,
      })),
  )

  function targetsOf(result) {
    if (result === showAll) return growthTargets(result, SHOW_ALL, SHOW_ALL_GROWTH)
    if (result.isForm) return growthTargets(result, FORM.errors, FORM_GROWTH)
    return frameTargets(result, named(result.targets?.rival), named(BARE_PAGE))
  }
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
