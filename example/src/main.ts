import { createApp } from 'vue'
import { tipbus } from 'vue-tipbus'
import 'vue-tipbus/style.css'
import './styles/page.css'
import './styles/controls.css'
import App from './App.vue'

createApp(App)
  .use(tipbus, { presets: { warn: { variant: 'warning', placement: 'bottom' } } })
  .mount('#app')
