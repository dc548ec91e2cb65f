import type { Component } from 'vue'

export interface Demo {
  id: string
  title: string
  /** What to try. */
  hint: string
  component: Component
  source: string
}

// Each file is imported twice, so the source that is shown is the source that runs.
const components = import.meta.glob<Component>('./demos/*.vue', { eager: true, import: 'default' })
const sources = import.meta.glob<string>('./demos/*.vue', {
  eager: true,
  import: 'default',
  query: '?raw',
})

function demo(name: string, title: string, hint: string): Demo {
  const path = `./demos/${name}.vue`
  const id = `gallery${name.replace(/[A-Z]/g, '-$&').toLowerCase()}`
  return { id, title, hint, component: components[path], source: sources[path] }
}

export const sections: Record<string, Demo[]> = {
  Triggers: [
    demo('DataAttribute', 'Attribute', 'Plain text, and no JavaScript for each trigger.'),
    demo('TipDirective', 'Directive', 'Options come as modifiers or in an object.'),
    demo('TriggerComponent', 'Component', 'The content is created only while it is shown.'),
    demo('TargetProp', 'Target prop', 'Attaches to an element that stands elsewhere.'),
    demo('SelectorProp', 'Selector', 'One component serves every matching descendant.'),
    demo('RowData', 'Rows and their data', 'A popover loads its data, and stays with its row.'),
  ],
  'From code': [
    demo('BusCommands', 'Commands', 'Show and hide on the bus, by id or at a point.'),
    demo('CopyMessage', 'A message', 'It lasts its duration, then gives way to the hint.'),
    demo(
      'FieldErrors',
      'Field errors',
      'Send it empty, then scroll. Each error stays until its field is right.',
    ),
    demo('TourSteps', 'Steps', 'One popover moves from target to target.'),
  ],
  Content: [
    demo('LiveContent', 'Content and title', 'Text is live, and a function runs on each open.'),
    demo('PromisedContent', 'Promises', 'A placeholder shows until the promise resolves.'),
    demo(
      'PrefetchedContent',
      'Prefetch',
      'Hover each. One loads after the delay, the other during it.',
    ),
    demo('HtmlContent', 'HTML', 'Off by default. Set the plugin’s sanitize for untrusted text.'),
    demo('OnlyTruncated', 'Only truncated', 'Only the line that is cut off has a tooltip.'),
  ],
  Position: [
    demo('AllPlacements', 'Placement', 'Four sides, aligned edges, and bootstrap-vue’s names.'),
    demo('TipOffset', 'Offset', 'Slides the tip along its side. The arrow keeps to the target.'),
    demo(
      'TipDistance',
      'Distance and arrow',
      'The gap to the target, and whether an arrow crosses it.',
    ),
    demo('MatchWidth', 'Match width', 'Focus the field. Its tip is exactly as wide.'),
    demo('TipBoundary', 'Boundary and fallback', 'The tip asks for the top, but stays in the box.'),
    demo('FollowCursor', 'Follow cursor', 'Anchors to the pointer.'),
    demo('AnchorRect', 'A place inside a target', 'Drag the thumb. The tip points at it.'),
  ],
  Behaviour: [
    demo('TriggerEvents', 'What opens it', 'Try the pointer and the Tab key.'),
    demo('TapToShow', 'Tap', 'On a touch screen, a tap shows these tooltips, and still clicks.'),
    demo('TipDelay', 'Delay', 'Hover waits 500 ms to show and 200 ms to hide, unless told.'),
    demo('InteractiveTip', 'Interactive', 'Try to move the pointer onto each tip.'),
    demo(
      'PersistentTip',
      'Persistent',
      'Outlasts Escape and a press outside, but not “Hide all” or a scroll that takes its button out of view. Only a tip that code holds, such as a field error, comes back.',
    ),
    demo('DisabledTip', 'Disabled', 'Turn a tip off, or explain a disabled button.'),
  ],
  Look: [
    demo('TipVariants', 'Variants', 'Hover for a tooltip, click for a popover.'),
    demo('TipPresets', 'Presets', 'Options named once in the plugin. A trigger’s own beat them.'),
    demo('CustomLook', 'Class and fade', 'A class sets the CSS variables.'),
    demo(
      'OwnAnimation',
      'Your own animation',
      'Keyframes for data-state, by data-side if need be.',
    ),
    demo(
      'WhiteTooltips',
      'White tooltips',
      'Two variables colour tooltips alone. A variant keeps its own.',
    ),
    demo(
      'TipContainer',
      'Container',
      'The tip inherits the styles of the element it is put under.',
    ),
  ],
  Popovers: [
    demo('BasicPopover', 'Popover', 'Opens on a click. Escape or a press outside closes it.'),
    demo('AutoFocus', 'Auto focus', 'Open it and type. Enter or Escape gives focus back.'),
    demo('NestedPopovers', 'Nested', 'Escape closes one layer at a time.'),
  ],
  Modals: [
    demo('ModalSizes', 'Sizes', 'Four widths; at the top or centred; short or long.'),
    demo('ModalVariants', 'Variants', 'Each section and button takes one.'),
    demo('ModalVeto', 'Veto and wait', 'OK is refused until the box is ticked, then waits.'),
    demo('StackedModals', 'Stacked', 'Modals stack, and tips work inside them.'),
    demo(
      'PageLayer',
      'Layers',
      'Archive in each. The top layer covers the toast. The page layer, the default, does not.',
    ),
    demo('MessageBoxes', 'Message boxes', 'A promise, and nothing in the template.'),
  ],
}
