import { CYCLES, FRAME, RECT_REQUESTS, ROWS, TRIGGERS_PER_ROW } from '../sizes.js'
import { check, number, printTable, signed, triggers } from './format.js'
import { median, medianOf } from './stats.js'

const FLOOR_RATIO = { limit: 1.3, aim: 1.1 }

/**
 * What "none" (bytes a trigger), "linear" (a ratio) and "flat" (bytes a cycle) allow for noise,
 * and the listeners that a whole table may share.
 */
const TOLERANCE = { heap: 10, linear: 1.25, flat: 10, listeners: 30 }

function* againstFloor({ samples, targets }, floor) {
  const ratio = medianOf(samples, 'total') / medianOf(floor.samples, 'total')
  for (const [kind, most] of Object.entries(FLOOR_RATIO)) {
    yield check(`total time, ${kind}: ${most}× the floor`, `${number(ratio, 2)}×`, ratio <= most)
  }
  const extra = medianOf(samples, 'heap') - medianOf(floor.samples, 'heap')
  const allowed = targets.heap ? `${number(targets.heap)} B` : `none (${TOLERANCE.heap} B)`
  yield check(
    `heap over the floor: ${allowed}`,
    `${signed(extra)} B`,
    extra <= (targets.heap || TOLERANCE.heap),
  )
}

function* onItsOwn({ samples, largeSamples, latency, cycles }) {
  const added = medianOf(samples, 'listeners') * ROWS.usual * TRIGGERS_PER_ROW
  yield check(
    `no listener per trigger (${TOLERANCE.listeners} a table)`,
    `${number(added)} for ${triggers(ROWS.usual)}`,
    added <= TOLERANCE.listeners,
  )

  if (!cycles) return
  const many = `at ${triggers(ROWS.large)}`
  const scale =
    medianOf(largeSamples, 'total') / ROWS.large / (medianOf(samples, 'total') / ROWS.usual)
  yield check(
    `linear: ${TOLERANCE.linear}× the time a trigger ${many}`,
    `${number(scale, 2)}×`,
    scale <= TOLERANCE.linear,
  )

  const [small, large] = [median(latency.small), median(latency.large)]
  yield check(
    `placed within a frame at ${triggers(ROWS.small)} and ${many}`,
    `${number(small, 1)} and ${number(large, 1)} ms`,
    Math.max(small, large) <= FRAME,
  )

  const { heap, nodes, listeners, rowRenders, idleCallbacks } = cycles
  yield check(
    `cycles leave the heap flat (${TOLERANCE.flat} B each)`,
    `${signed(heap / CYCLES)} B`,
    heap / CYCLES <= TOLERANCE.flat,
  )
  yield check(
    'cycles leave no nodes or listeners',
    `${signed(nodes)} and ${signed(listeners)}`,
    nodes <= 0 && listeners <= 0,
  )
  yield check('opening re-renders no row', rowRenders, rowRenders === 0)
  yield check('no timer or frame while closed', idleCallbacks, idleCallbacks === 0)
}

/** A target is left out if the run did not include the floor that it refers to. */
export function printTargets(results, burst) {
  const named = (name) => results.find((result) => result.name === name)
  const rows = results
    .filter(({ targets }) => targets)
    .flatMap((result) => {
      const floor = named(result.targets.floor)
      return [...(floor ? againstFloor(result, floor) : []), ...onItsOwn(result)].map((row) => ({
        subject: result.label,
        ...row,
      }))
    })
  if (burst) {
    for (const [verb, count] of Object.entries({
      draw: burst.fills,
      'move the tip': burst.moves,
    })) {
      const target = `${number(RECT_REQUESTS)} rect requests ${verb} once`
      rows.push({ subject: 'bus', ...check(target, count, count === 1) })
    }
  }
  printTable('Targets', rows, 4)
}
