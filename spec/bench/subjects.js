/**
 * What is measured. `table` names a file in tables/ and `library` one in setups/.
 * Each of our forms has targets: its `floor`, the bytes of `heap` that a trigger may take over the
 * floor, and the `rival` that shows the same content, against which its use is judged.
 */
const floor = (name, label, table) => ({ name, label, table, role: 'floor', library: 'none' })

const ours = (name, label, table, targets) => ({
  name,
  label,
  table,
  role: 'ours',
  library: 'vue-tipbus',
  targets,
})

const peer = (name, library, form, table) => ({
  name,
  label: `${library} ${form}`,
  table,
  role: 'peer',
  library,
})

/** The same table, with its imports changed to mini's. */
const withMini = (subject) => [
  subject,
  { ...subject, name: `mini-${subject.name}`, label: `mini ${subject.label}`, mini: true },
]

export const SUBJECTS = [
  floor('floor-title', 'floor: title attribute', 'FloorTitle'),
  ours('attribute', 'data-tooltip', 'TipbusAttribute', {
    floor: 'floor-title',
    rival: 'tippy-directive',
    heap: 0,
  }),
  ours('selector', 'selector, rich cards', 'TipbusSelector', {
    floor: 'floor-title',
    rival: 'tippy-component',
    heap: 0,
  }),
  floor('floor-directive', 'floor: empty directive', 'FloorDirective'),
  ours('directive', 'v-tooltip', 'TipbusDirective', {
    floor: 'floor-directive',
    rival: 'tippy-directive',
    heap: 200,
  }),
  floor('floor-component', 'floor: empty component', 'FloorComponent'),
  ours('component', 'TooltipTrigger', 'TipbusComponent', {
    floor: 'floor-component',
    rival: 'tippy-component',
    heap: 1000,
  }),
  peer('tippy-directive', 'vue-tippy', 'directive', 'TippyDirective'),
  peer('tippy-singleton', 'vue-tippy', 'singleton', 'TippySingleton'),
  peer('tippy-component', 'vue-tippy', 'component', 'TippyComponent'),
  peer('floating-directive', 'floating-vue', 'directive', 'FloatingDirective'),
  peer('floating-component', 'floating-vue', 'component', 'FloatingComponent'),
  peer('reka', 'reka-ui', 'component', 'RekaComponent'),
  // Its directive mounts this same component, and searches the whole table to do so.
  peer('bootstrap', 'bootstrap-vue-next', 'component', 'BootstrapComponent'),
].flatMap((subject) => (subject.role === 'ours' ? withMini(subject) : subject))

/** The table with no library, and no `title` for the browser to show. */
export const BARE_PAGE = 'floor-directive'

export const isRival = ({ name }) => SUBJECTS.some(({ targets }) => targets?.rival === name)

const PEERS_IN_USE = ['vue-tippy', 'floating-vue', 'reka-ui']

export const isMeasuredInUse = ({ name, role, library }) =>
  role === 'ours' || name === BARE_PAGE || PEERS_IN_USE.includes(library)

const named = (name) => SUBJECTS.find((subject) => subject.name === name)

/** Those that are measured on a busy page, with a tip open. */
export const BUSY_SUBJECTS = [
  named(BARE_PAGE),
  named('attribute'),
  named('component'),
  named('mini-attribute'),
  named('mini-component'),
  ...['tippy', 'floating'].flatMap((peer) => [
    named(`${peer}-directive`),
    named(`${peer}-component`),
  ]),
  { ...ours('modal-top', 'modal', 'TipbusModal'), modal: 'top' },
  { ...ours('modal-page', 'modal, layer="page"', 'TipbusModal'), modal: 'page' },
]

export const SHOW_ALL_SUBJECT = ours('show-all', 'show-all', 'TipbusGrid')

/** A long form with `persistent` errors, which mini does not have. */
export const FORM_SUBJECT = { ...ours('form', 'form', 'TipbusForm'), isForm: true }

/** The few that `--brief` measures, in each part of a run. */
export const BRIEF = {
  tables: ['directive', 'mini-directive', 'component', 'mini-component'],
  use: ['attribute', 'mini-attribute'],
  busy: [BARE_PAGE, 'attribute', 'mini-attribute', 'tippy-directive', FORM_SUBJECT.name],
}

/** Puts after each of our tips' subjects its twin, which is built from another `dist` folder. */
export const withTwins = (subjects, dist) =>
  subjects.flatMap((subject) => {
    const { name, label, role, modal } = subject
    if (!dist || role !== 'ours' || modal || subject === SHOW_ALL_SUBJECT) return subject
    const names = { name: `other-${name}`, label: `${label}, other build`, twinOf: name }
    return [subject, { ...subject, ...names, role: 'twin', targets: undefined, dist }]
  })
