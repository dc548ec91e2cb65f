// Runs in the test page. A framework restyles the whole page, so each has a page of its own.
import { createApp, reactive, toRefs } from 'vue'
import '../../../dist/style.css'
import { tipbus } from '../../../dist/vue-tipbus.mjs'

window.state = reactive({ value: null, shown: false })

const choose = (value) => (window.state.value = value)

/** Gives the page its `mount`. `plugin` is the arguments of `app.use`. */
export function offerMount(components, ...plugin) {
  window.mount = (template, layer) => {
    const app = createApp({
      template: template + '<TooltipDisplay />',
      components,
      setup: () => ({ ...toRefs(window.state), choose }),
    })
    if (plugin.length) app.use(...plugin)
    app.use(tipbus, { modal: { layer } }).mount('#app')
  }
}
