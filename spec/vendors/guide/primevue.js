import { offerMount } from './page.js'
import 'samples/primevue.css'
import Aura from '@primeuix/themes/aura'
import PrimeButton from 'primevue/button'
import PrimeVue from 'primevue/config'
import PrimeSelect from 'primevue/select'
import Tooltip from 'primevue/tooltip'
import UserTable from 'samples/PrimeTable.vue'

const theme = { preset: Aura, options: { darkModeSelector: '.dark' } }

offerMount({
  install: (app) => app.use(PrimeVue, { theme }).directive('tooltip', Tooltip),
  components: { PrimeButton, PrimeSelect, UserTable },
  setDark: () => document.documentElement.classList.add('dark'),
})
