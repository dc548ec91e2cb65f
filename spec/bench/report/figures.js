import { readFileSync } from 'node:fs'
import { cpus, loadavg } from 'node:os'
import { CYCLES, RECT_REQUESTS, ROWS } from '../sizes.js'
import { number, printTable, signed, time, triggers } from './format.js'
import { medianOf, pluck } from './stats.js'

export function printMachine(browserVersion) {
  const { dependencies } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url)))
  console.log(
    `\nChromium ${browserVersion}, ${cpus().length} × ${cpus()[0]?.model}, load ${number(loadavg()[1], 1)}`,
  )
  console.log(
    Object.entries(dependencies)
      .map((entry) => entry.join(' '))
      .join(', '),
  )
  console.log('Times are medians in ms, ± half the interquartile range. Memory is per trigger.')
}

const costRow = (subject, samples) => ({
  subject,
  mount: time(pluck(samples, 'mount')),
  update: time(pluck(samples, 'update')),
  unmount: time(pluck(samples, 'unmount')),
  total: time(pluck(samples, 'total')),
  'heap, B': number(medianOf(samples, 'heap')),
  listeners: number(medianOf(samples, 'listeners'), 1),
  nodes: number(medianOf(samples, 'nodes'), 1),
  samples: samples.length,
})

export function printFigures(results, burst) {
  const ours = results.filter(({ cycles }) => cycles)
  printTable(
    `Script time for ${triggers(ROWS.usual)} triggers`,
    results.map(({ label, samples }) => costRow(label, samples)),
  )
  if (!ours.length) return
  printTable(
    `Script time for ${triggers(ROWS.large)} triggers`,
    ours.map(({ label, largeSamples }) => costRow(label, largeSamples)),
  )
  printTable(
    'From a hover to a placed tip, with no delay',
    ours.map(({ label, latency }) => ({
      subject: label,
      [`${triggers(ROWS.small)} triggers`]: time(latency.small),
      'first hover': time(latency.small.slice(0, 1)),
      [`${triggers(ROWS.large)} triggers`]: time(latency.large),
      'first hover there': time(latency.large.slice(0, 1)),
    })),
  )
  printTable(
    `${number(CYCLES)} open and close cycles, in all`,
    ours.map(({ label, cycles }) => ({
      subject: label,
      'heap without code, B': signed(cycles.heap),
      nodes: signed(cycles.nodes),
      listeners: signed(cycles.listeners),
      'row re-renders': cycles.rowRenders,
      'timers and frames after': cycles.idleCallbacks,
    })),
  )
  if (!burst) return
  printTable(
    `${number(RECT_REQUESTS)} rect requests in one frame`,
    [{ 'time to send': time([burst.time]), 'content changes': burst.fills, moves: burst.moves }],
    0,
  )
}
