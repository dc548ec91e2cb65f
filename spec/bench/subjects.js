/**
 * What is measured. `table` names a file in tables/ and `library` one in setups/.
 * Each of our forms has targets: its `floor`, and the bytes of `heap` that a trigger may take over it.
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

export const SUBJECTS = [
  floor('floor-title', 'floor: title attribute', 'FloorTitle'),
  ours('attribute', 'data-tooltip', 'TipbusAttribute', {
    floor: 'floor-title',
    heap: 0,
  }),
  ours('selector', 'selector, rich cards', 'TipbusSelector', {
    floor: 'floor-title',
    heap: 0,
  }),
  floor('floor-directive', 'floor: empty directive', 'FloorDirective'),
  ours('directive', 'v-tooltip', 'TipbusDirective', {
    floor: 'floor-directive',
    heap: 200,
  }),
  floor('floor-component', 'floor: empty component', 'FloorComponent'),
  ours('component', 'TooltipTrigger', 'TipbusComponent', {
    floor: 'floor-component',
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
]
