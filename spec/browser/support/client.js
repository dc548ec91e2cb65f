// Runs in the test page, with the built library.
import * as Vue from 'vue/dist/vue.esm-bundler.js'
import * as features from '../../../dist/features.mjs'
import * as mini from '../../../dist/mini.mjs'
import * as main from '../../../dist/vue-tipbus.mjs'

const isMini = location.pathname === '/mini'
const VueTipbus = isMini ? { ...main, ...mini } : main
const { bus, tipbus } = VueTipbus

/** `querySelectorAll`, through shadow roots. */
function all(selector, root = document) {
  const shadows = [...root.querySelectorAll('*')].flatMap((element) => element.shadowRoot ?? [])
  return [...root.querySelectorAll(selector), ...shadows.flatMap((shadow) => all(selector, shadow))]
}

// The page is loaded again for each test, and must not be scrolled to where the last one left it.
history.scrollRestoration = 'manual'

// A test may fake the page's rects, as another browser would give them. Paint goes by the true ones.
const { getBoundingClientRect } = Element.prototype
const trueRectOf = (element) => getBoundingClientRect.call(element)

const problems = []
addEventListener('error', (event) => problems.push(event.message))
addEventListener('unhandledrejection', (event) => problems.push(String(event.reason)))
console.warn = console.error = (message) => problems.push(String(message))

const log = []
bus.on('*', (name) => log.push(name))

function mount(template, setup, { plugin, display = true, into = '#app' } = {}) {
  window.state = Vue.reactive(setup?.() ?? {})
  window.app = Vue.createApp({
    template: template + (display ? '<TooltipDisplay />' : ''),
    components: Vue.toRaw(state).components,
    setup: () => ({ ...Vue.toRefs(state), bus, log }),
  })
  if (isMini && template.includes('ModalDialog')) {
    app.component('ModalDialog', main.ModalDialog).directive('modal', main.vModal)
    document.querySelector('[media=print]').media = 'all'
  }
  const added = window.features?.map((name) => features[name])
  app.use(tipbus, added ? { features: added, ...plugin } : plugin).mount(all(into)[0])
}

Object.assign(window, {
  Vue,
  VueTipbus,
  bus,
  log,
  problems,
  mount,
  all,
  trueRectOf,
  $: (selector) => all(selector)[0],
})
