import { TRIGGERS_PER_ROW } from '../sizes.js'
import { median, spread } from './stats.js'

export const number = (value, digits = 0, signDisplay = 'negative') =>
  value.toLocaleString('en', {
    minimumFractionDigits: digits,
    maximumFractionDigits: digits,
    signDisplay,
  })

export const signed = (value) => number(value, 0, 'exceptZero')

export const triggers = (rows) => number(rows * TRIGGERS_PER_ROW)

/** A median, with its spread if there is more than one sample. */
export function time(values, digits = 1) {
  const middle = median(values)
  const text = number(middle, middle < 100 ? digits : 0)
  return values.length > 1 ? `${text} ±${number(spread(values) * 100)}%` : text
}

/** Prints objects with the same keys as an aligned Markdown table. The first columns are text. */
export function printTable(title, rows, textColumns = 1) {
  if (!rows.length) return
  const lines = [Object.keys(rows[0]), ...rows.map((row) => Object.values(row).map(String))]
  const widths = lines[0].map((_, column) =>
    Math.max(3, ...lines.map((line) => line[column].length)),
  )
  const isText = (column) => column < textColumns
  lines.splice(
    1,
    0,
    widths.map((width, column) => (isText(column) ? '-' : ':').padStart(width, '-')),
  )
  const pad = (cell, column) => cell[isText(column) ? 'padEnd' : 'padStart'](widths[column])
  console.log(`\n${title}\n`)
  for (const line of lines) console.log(`| ${line.map(pad).join(' | ')} |`)
}

/** A row in a table of targets. */
export const check = (target, measured, met) => ({
  target,
  measured,
  verdict: met ? 'met' : 'MISSED',
})

/** A row for each of the most that a ratio may be, such as `{ limit: 1.5, aim: 1.1 }`. */
export const ratioChecks = (target, ratio, ratios = {}) =>
  Object.entries(ratios).map(([kind, most]) =>
    check(`${target}, ${kind}: ${most}×`, `${number(ratio, 2)}×`, ratio <= most),
  )
