// A job is a ratio of two times from one run: ours over a peer's, or at a size over a tenth of it.
import { measureShowAll } from './measure/busy.js'
import * as measure from './measure/jobs.js'
import { measureUse } from './measure/use.js'
import { SHOW_ALL } from './sizes.js'

const pageOf = (library) => (table) => ({ name: table, table, library })
const [ours, reka, tippy, bare] = ['vue-tipbus', 'reka-ui', 'vue-tippy', 'none'].map(pageOf)

/** One side of a ratio. Sides that differ only in their `part` share their samples. */
const side = (label, subject, sample, setting, part = 'all') => ({
  label,
  subject,
  sample,
  setting,
  part,
})

const use = (tab, _, createMeter) => measureUse(tab, {}, createMeter)
const showAll = async (...settings) => ({ all: await measureShowAll(...settings) })

const overPeer = (name, label, [limit, aim], [table, peer], sample, setting, part) => ({
  name,
  label,
  limit,
  aim,
  over: side('vue-tipbus', ours(table), sample, setting, part),
  under: side(peer.library === 'none' ? 'no library' : peer.library, peer, sample, setting, part),
})

const growth = (name, label, table, sample, size, { part, limit = 12, aim = 10 } = {}) => ({
  name,
  label,
  limit,
  aim,
  over: side(`${size * 10}`, ours(table), sample, size * 10, part),
  under: side(`${size}`, ours(table), sample, size, part),
})

/** For a job that the page's size should not touch. The limit allows for noise. */
const FLAT = { limit: 1.25, aim: 1 }
const TOOLTIPS = ['TipbusDirective', tippy('TippyDirective')]

export const JOBS = [
  overPeer(
    'modal',
    'Open and close a modal',
    [0.9, 0.5],
    ['TipbusDialog', reka('RekaDialog')],
    measure.editor,
    0,
  ),
  overPeer(
    'closed-modals',
    'Mount 500 closed modals',
    [1, 0.5],
    ['TipbusDialogs', reka('RekaDialogs')],
    measure.closedModals,
    500,
  ),
  overPeer(
    'modal-animated',
    'A modal beside 2,000 animations',
    [1.5, 1.1],
    ['TipbusDialog', bare('FloorDialog')],
    measure.editor,
    2000,
  ),
  overPeer(
    'popover',
    'Open and close a popover',
    [1, 0.5],
    ['TipbusPopover', tippy('TippyPopover')],
    measure.editor,
    0,
  ),
  overPeer('first-tip', "A page's first tip", [1.3, 1], TOOLTIPS, use, 0, 'first'),
  overPeer('next-tip', 'Each next tip', [0.6, 0.4], TOOLTIPS, use, 0, 'next'),
  overPeer(
    'frame',
    'A frame beside a hovered tip',
    [1.4, 1.1],
    ['TipbusDirective', bare('FloorDirective')],
    measure.hoveredFrame,
    0,
  ),

  growth('show-all', 'Show-all, by tips', 'TipbusGrid', showAll, SHOW_ALL.few),
  growth('tip-growth', 'One tip, by animations', 'TipbusDirective', measure.tooltip, 200),
  growth('modal-growth', 'One modal, by animations', 'TipbusDialog', measure.editor, 200),
  growth('errors-again', 'Show errors again, by fields', 'TipbusForm', measure.errors, 100, {
    part: 'again',
  }),
  growth('errors-hide', 'Hide errors, by fields', 'TipbusForm', measure.errors, 100, {
    part: 'hidden',
  }),
  growth('errors-unmount', 'Unmount fields with errors', 'TipbusForm', measure.errors, 100, {
    part: 'unmounted',
  }),
  growth('messages', 'Messages at once', 'TipbusGrid', measure.messages, 10),
  growth('disable', 'Disable each trigger by its id', 'TipbusNamed', measure.disabling, 200),
  growth('tab', "Five Tabs, by the page's elements", 'TipbusDialog', measure.tabs, 3000, FLAT),
  growth(
    'tab-live',
    "Five Tabs, by a live region's elements",
    'TipbusDialog',
    measure.tabsOverLiveRegion,
    3000,
    FLAT,
  ),
]

/** The same job with our pages built from another `dist` folder. A peer's side stays as it is. */
export function twinOf(job, dist) {
  const rebuild = ({ subject, ...rest }) => ({
    ...rest,
    subject:
      subject.library === 'vue-tipbus'
        ? { ...subject, name: `other-${subject.name}`, dist }
        : subject,
  })
  return { over: rebuild(job.over), under: rebuild(job.under) }
}

export const sidesOf = (jobs) =>
  jobs.flatMap(({ over, under, twin }) => [over, under, ...(twin ? [twin.over, twin.under] : [])])
