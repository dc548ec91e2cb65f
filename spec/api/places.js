// The places where an option can be given. Each makes the one target, `.a`.
export const KINDS = ['tooltip', 'popover']
export const TRIGGER_PLACES = ['directive', 'component']
export const PLACES = [...TRIGGER_PLACES, 'request', 'plugin']
export const COMPONENTS = { tooltip: 'TooltipTrigger', popover: 'PopoverTrigger' }

/**
 * Puts `options` in one place, and `base` beside them or on the trigger. The template binds `own`.
 * In the place `modifier`, `options` is the modifiers as they are written.
 */
export function declare(kind, place, options, base, attributes = '') {
  const both = { ...base, ...options }
  const button = (directive = '') => `<button class="a" ${attributes} ${directive}>Target</button>`
  const name = COMPONENTS[kind]
  return {
    directive: { template: button(`v-${kind}="own"`), own: both },
    modifier: { template: button(`v-${kind}.${options}="own"`), own: base },
    component: {
      template: `<${name} tag="button" class="a" ${attributes} v-bind="own">Target</${name}>`,
      own: both,
    },
    request: { template: button(), request: both },
    plugin: { template: button(`v-${kind}="own"`), own: base, plugin: { [kind]: options } },
  }[place]
}

/** Every way to give a row's option, as `[label, place, options]`. */
export function waysOf({ options, places = PLACES, alias, modifiers = [] }) {
  return [
    ...(options ? places : []).map((place) => [place, place, options]),
    ...(alias ? TRIGGER_PLACES : []).map((place) => [`${place}, by its alias`, place, alias]),
    ...modifiers.map((modifier) => [`.${modifier}`, 'modifier', modifier]),
  ]
}
