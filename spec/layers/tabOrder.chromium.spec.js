// Whatever a popover or a modal holds, Tab reaches what it reaches in plain markup.
// For a longer search, set SEED and RUNS.
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { mount, press, run, set, usePage } from '../browser/support/page.js'
import {
  BARE_DIALOG,
  expectClosed,
  expectOpen,
  focus,
  focused,
  HOSTS,
  named,
  pageWith,
  POPOVER,
  walk,
} from './scenes.js'

usePage()

const radios = (id, attributes, checked) =>
  [0, 1, 2]
    .map(
      (n) =>
        `<input type="radio" id="${id}-${n}" name="${id}" ${n === checked ? 'checked' : ''} ${attributes}>`,
    )
    .join('')

const CONTROLS = {
  button: (id, attributes) => `<button id="${id}" ${attributes}>B</button>`,
  field: (id, attributes) => `<input id="${id}" size="1" ${attributes}>`,
  link: (id, attributes) => `<a id="${id}" href="#" ${attributes}>L</a>`,
  text: (id, attributes) => `<span id="${id}" ${attributes}>T</span>`,
  editable: (id, attributes) => `<span id="${id}" contenteditable ${attributes}>E</span>`,
  notEditable: (id, attributes) =>
    `<span id="${id}" contenteditable="false" ${attributes}>N</span>`,
  radios,
  checkedRadios: (id, attributes) => radios(id, attributes, 1),
}

const ATTRIBUTES = [
  'disabled',
  'inert',
  'hidden',
  'readonly',
  'style="visibility: hidden"',
  ...[-1, 0, 1, 2].map((index) => `tabindex="${index}"`),
]

const shadow = (inner, attributes = '', light = '') =>
  `<span><template shadowrootmode="open" ${attributes}>${inner}</template>${light}</span>`

const WRAPPERS = {
  shadow: (html) => shadow(html),
  delegating: (html) => shadow(html, 'shadowrootdelegatesfocus'),
  slotted: (html) => shadow('<slot></slot>', '', html),
  inert: (html) => `<span inert>${html}</span>`,
  inertHost: (html) => `<span inert>${shadow(html)}</span>`,
  disabled: (html) => `<fieldset disabled>${html}</fieldset>`,
  details: (html, id) => `<details><summary id="${id}-summary">S</summary>${html}</details>`,
}

const sometimes = (values) => fc.option(fc.constantFrom(...values), { freq: 2, nil: '' })

const mixes = fc
  .array(
    fc.tuple(
      fc.constantFrom(...Object.keys(CONTROLS)),
      sometimes(ATTRIBUTES),
      sometimes(Object.keys(WRAPPERS)),
    ),
    { minLength: 1, maxLength: 6, size: 'max' },
  )
  .map((controls) =>
    controls
      .map(([kind, attributes, wrapper], index) => {
        const html = CONTROLS[kind](`c${index}`, attributes)
        return wrapper ? WRAPPERS[wrapper](html, `c${index}`) : html
      })
      .join(''),
  )

/** Mixes that a short run may not come upon. */
const EXAMPLES = [
  '<button id="a" tabindex="1">A</button><input id="b" readonly><button id="c" tabindex="2">C</button>',
  '<button id="a">A</button>' + shadow('<button id="b" tabindex="1">B</button>'),
  WRAPPERS.inertHost('<button id="a">A</button>') + radios('b', ''),
]

const mixIf = (place) =>
  `<div v-if="place === '${place}'" :key="html" @vue:mounted="({ el }) => el.setHTMLUnsafe(html)" />`

/** The mix in the page itself. No `tabindex` can come before its start, or after its end. */
const PLAIN = `<p v-if="place === 'page'" id="start" tabindex="1">Start</p>${mixIf('page')}
  <p v-if="place === 'page'" id="end" tabindex="0">End</p>`

const plainStops = new Map()

/** Asks the browser where Tab stops in plain markup. */
async function stopsOf(html) {
  if (!plainStops.has(html)) {
    await set({ html, place: 'page' })
    await focus('#start')
    const path = []
    while (path.at(-1) !== 'end') {
      expect(path.length).toBeLessThan(30)
      await press('Tab')
      path.push(await focused())
    }
    plainStops.set(html, path.slice(0, -1))
  }
  return plainStops.get(html)
}

/** The controls come between the trigger and the next button. A positive `tabindex` may reorder them. */
async function expectPassage(stops, hasOwnOrder) {
  for (const [key, expected, end] of [
    ['Tab', stops, 'after'],
    ['Shift+Tab', stops.toReversed(), 'open'],
  ]) {
    const path = await walk(POPOVER, key, stops.length + 1)
    const order = (ids) => (hasOwnOrder ? ids.toSorted() : ids)
    expect([...order(path.slice(0, -1)), path.at(-1)], key).toEqual([...order(expected), end])
  }
}

/** Focus goes round the controls. With a positive `tabindex`, a bare dialog too may begin at any. */
async function expectRound(host, stops, hasOwnOrder) {
  if (!stops.length) {
    for (const key of ['Tab', 'Shift+Tab']) {
      await press(key)
      expect(host === BARE_DIALOG ? ['host', 'body'] : ['host'], key).toContain(await focused())
    }
    return
  }
  const forwards = await walk(host, 'Tab', stops.length + 1)
  const first = hasOwnOrder ? Math.max(stops.indexOf(forwards[0]), 0) : 0
  const round = [...stops.slice(first), ...stops.slice(0, first)]
  expect(forwards, 'Tab').toEqual([...round, round[0]])
  expect(await walk(host, 'Shift+Tab', stops.length), 'Shift+Tab').toEqual(round.toReversed())
}

test.each(named(HOSTS))(
  'Tab and Shift+Tab reach every stop in %s, and never stick',
  async (_, host) => {
    await mount(PLAIN + pageWith(host, mixIf('host')), () => ({ html: '', place: '' }))

    async function check(html) {
      const stops = await stopsOf(html)
      const hasOwnOrder = /tabindex="[12]"/.test(html)
      await set({ html, place: 'host' })
      await focus('#open')
      await press('Enter')
      await expectOpen()
      if (host === BARE_DIALOG) await focus('#host')
      if (host === POPOVER) await expectPassage(stops, hasOwnOrder)
      else await expectRound(host, stops, hasOwnOrder)
    }

    async function close() {
      await run(host.hide)
      await expectClosed()
    }

    await fc.assert(fc.asyncProperty(mixes, check).afterEach(close), {
      seed: Number(process.env.SEED ?? 1),
      numRuns: Number(process.env.RUNS ?? 12),
      examples: EXAMPLES.map((html) => [html]),
      includeErrorInReport: true,
    })
  },
)
