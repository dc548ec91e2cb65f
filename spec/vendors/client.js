// Runs in the test page: the built library, beside other libraries with their default settings.
import Aura from '@primeuix/themes/aura'
import PrimeVue from 'primevue/config'
import { createApp, reactive, toRefs } from 'vue'
import { toast } from 'vue-sonner'
import '../../dist/style.css'
import { confirmDialog, tipbus } from '../../dist/vue-tipbus.mjs'
import * as components from './components.js'

window.state = reactive({ value: null, shown: false, answer: null })

const actions = {
  ask: async () => (window.state.answer = await confirmDialog('Sure?', { id: 'box' })),
  choose: (value) => (window.state.value = value),
  notify: () =>
    toast('Saved', { action: { label: 'Undo', onClick: () => actions.choose('Undo') } }),
}

window.mount = (template, layer) =>
  void createApp({
    template: template + '<TooltipDisplay />',
    components,
    setup: () => ({ ...toRefs(window.state), ...actions }),
  })
    .use(PrimeVue, { theme: { preset: Aura } })
    .use(tipbus, { modal: { layer }, tooltip: { delay: 0 } })
    .mount('#app')
