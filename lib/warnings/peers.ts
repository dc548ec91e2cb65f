// Development only: floating-vue's and vue-tippy's names, and what to write here instead.

/** Each key lists the names that share one piece of advice. */
function table(advice: Record<string, string>): Map<string, string> {
  return new Map(
    Object.entries(advice).flatMap(([names, text]) => names.split(' ').map((name) => [name, text])),
  )
}

export const PEER_OPTIONS = /* @__PURE__ */ table({
  'popperClass contentClass': 'Use "customClass".',
  'shown showOnCreate': 'Use the "show" prop, or "v-model:show".',
  'onUpdate:shown': 'Use "v-model:show".',
  theme: 'Use "preset" for a set of options, or "variant" for a look.',
  skidding: 'Use "offset".',
  'allowHTML allowHtml': 'Use "html".',
  'autoHide hideOnClick': 'Use "persistent", which is its opposite.',
  noAutoFocus: 'Remove it: a popover takes focus only with "autoFocus".',
  'showTriggers hideTriggers': 'Use "triggers".',
  'popperTriggers popperShowTriggers popperHideTriggers':
    'Remove it: "interactive" is on by default.',
  'autoSize autoMinSize': 'Use "matchWidth".',
  'autoMaxSize autoBoundaryMaxSize preventOverflow shift shiftCrossAxis':
    'Remove it: a tip always keeps inside its "boundary".',
  flip: 'Use "fallbackPlacement".',
  overflowPadding: 'Use "boundaryPadding".',
  appendTo: 'Use "container".',
  'referenceNode triggerTarget to': 'Use the "target" prop, or a request with a "rect".',
  getReferenceClientRect: 'Use "getAnchorRect", which returns { x, y, width, height }.',
  ariaId: 'Use "id".',
  maxWidth: 'Set "--tipbus-max-width" in a "customClass".',
  duration: 'Set "--tipbus-duration" in a "customClass".',
  'strategy zIndex': 'Remove it: tips are in the top layer.',
  'handleResize sticky': 'Remove it: a tip follows its target and its own size.',
  'instantMove disposeTimeout eagerMount showGroup interactiveBorder interactiveDebounce popperOptions':
    'Remove it: it has no counterpart.',
  'arrowPadding arrowOverflow computeTransformOrigin positioningDisabled':
    'Remove it: it has no counterpart.',
  'animateFill contentTag inertia moveTransition plugins render':
    'Remove it: it has no counterpart.',
  inlinePositioning: 'Remove it: a tip points at the line under the pointer.',
  touch: 'Use "tap" to show the tip on a tap. Without it, a long press does.',
  onApplyShow: 'Use "@shown".',
  onApplyHide: 'Use "@hidden".',
  'onAutoHide onCloseDirective onClickOutside': 'Use "@hide".',
  onState: 'Use "v-model:show".',
  'onShow onShown onHide onHidden onMount':
    'Use the events of a trigger component, or hear the notice with "useBus".',
})

export const PEER_SLOTS = /* @__PURE__ */ table({
  popper: '#content. It gets "close" for "hide", and no "shown": it renders only while shown',
  trigger: '#target',
})

export const PEER_TRIGGERS = /* @__PURE__ */ table({
  mouseenter: 'Use hover.',
  focusin: 'Use focus.',
  pointer: 'Use click.',
  touch: 'Use hover, with the "tap" option to show the tip on a tap.',
})

export const PEER_PLUGIN_OPTIONS = /* @__PURE__ */ table({
  themes: 'Use "presets", and "tooltip" or "popover" for defaults.',
  defaultProps: 'Use "tooltip".',
  overflowPadding: 'Use "boundaryPadding", in "tooltip" and "popover".',
  'directive component componentSingleton':
    'Remove it: import vTooltip or TooltipTrigger, and register that under your name.',
})

export const PEER_SLOT_PROPS = /* @__PURE__ */ table({
  hide: 'Use "close", in #content.',
  'shown state': '#content renders only while it is shown. Elsewhere, use "v-model:show".',
})
