// Runs in the test page: an application that is set up as the guide says, beside one library.
import DisabledHint from 'samples/DisabledHint.vue'
import { installTipbus } from 'samples/tipbus.ts'
import 'samples/cancel.css'
import { createApp, reactive, toRefs } from 'vue'
import { tipbus } from 'vue-tipbus'
import { tipbus as lazy } from 'vue-tipbus/lazy'

const users = Array.from({ length: 10_000 }, (_, rank) => ({
  id: `u${rank}`,
  name: `User ${String(rank).padStart(4, '0')}`,
  role: `Role ${rank}`,
}))

const INSTALLS = {
  guide: installTipbus,
  lazy: (app) => app.use(lazy, { directives: { tooltip: 'hint' } }),
  unrenamed: (app) => app.use(tipbus),
}

window.state = reactive({ value: null, fields: { name: '' } })

/** `shell` puts a template in the library's layout. `setDark` turns its dark theme on. */
export function offerMount({ install, components, shell = (template) => template, setDark }) {
  window.setDark = setDark
  window.mount = (template, { ours = 'guide', isFirst = false } = {}) => {
    const app = createApp({
      template: shell(template) + (ours === 'lazy' ? '' : '<TooltipDisplay />'),
      components: { ...components, DisabledHint },
      setup: () => ({
        ...toRefs(window.state),
        users,
        throwUnless: (isValid) => isValid || Promise.reject(new Error('Invalid')),
      }),
    })
    for (const step of isFirst ? [INSTALLS[ours], install] : [install, INSTALLS[ours]]) step(app)
    app.mount('#app')
  }
}
