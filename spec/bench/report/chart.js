import { ROWS } from '../sizes.js'
import { number, triggers } from './format.js'
import { medianOf } from './stats.js'

/** Mid tones, which keep their contrast on a white page and on a near-black one. */
const INK = '#757d87'
const COLOURS = { ours: '#2b7de9', floor: '#a3abb5', peer: '#cf7a2c' }

const WIDTH = 840
const TOP = 44
const LINE = 26
const LABELS_END = 235
const LONGEST_BAR = 205

const PANELS = [
  {
    x: 247,
    key: 'mount',
    title: `Mounting ${triggers(ROWS.usual)} triggers`,
    format: (time) => `${number(time)} ms`,
  },
  {
    x: 550,
    key: 'heap',
    title: 'Heap per trigger',
    format: (bytes) => `${number(bytes / 1000, 1)} KB`,
  },
]

const text = (x, y, content, attributes = '') =>
  `<text x="${x}" y="${y}"${attributes}>${content}</text>`

const emphasis = (role) => (role === 'ours' ? ` font-weight="600" fill="${COLOURS.ours}"` : '')

function drawPanel({ x, key, title, format }, results) {
  const values = results.map(({ samples }) => medianOf(samples, key))
  const bars = results.flatMap(({ role }, index) => {
    const y = TOP + index * LINE
    const width = Math.max(1, Math.round((values[index] / Math.max(...values)) * LONGEST_BAR))
    return [
      `<rect x="${x}" y="${y}" width="${width}" height="16" rx="2" fill="${COLOURS[role]}"/>`,
      text(x + width + 6, y + 13, format(values[index]), emphasis(role)),
    ]
  })
  return [text(x, 24, title, ' font-size="15" font-weight="600"'), ...bars]
}

/** An SVG bar chart of mount time and heap, with the fastest subject first. */
export function drawChart(unsorted) {
  const results = unsorted.toSorted(
    (a, b) => medianOf(a.samples, 'mount') - medianOf(b.samples, 'mount'),
  )
  const height = TOP + results.length * LINE + 30
  const labels = results.map(({ label, role, mini }, index) =>
    text(
      LABELS_END,
      TOP + index * LINE + 13,
      role === 'ours' ? `vue-tipbus${mini ? ' ' : ': '}${label}` : label,
      ` text-anchor="end"${emphasis(role)}`,
    ),
  )
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}" role="img" font-family="system-ui, sans-serif" font-size="13" fill="${INK}">`,
    '<title>Script time to mount a table of tooltip triggers, and heap per trigger</title>',
    ...labels,
    ...PANELS.flatMap((panel) => drawPanel(panel, results)),
    text(
      PANELS[0].x,
      height - 10,
      'Median script time and JavaScript heap. Shorter is better. A floor has no library.',
      ' font-size="12"',
    ),
    '</svg>\n',
  ].join('\n')
}
