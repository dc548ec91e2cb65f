// A page of its own, so that it loads only mini and the one feature that it uses.
import { createApp } from 'vue'
import { popovers } from 'vue-tipbus/features'
import { tipbus } from 'vue-tipbus/mini'
import 'vue-tipbus/mini.css'
import '../styles/page.css'
import '../styles/controls.css'
import MiniPage from './MiniPage.vue'

createApp(MiniPage)
  .use(tipbus, { features: [popovers] })
  .mount('#app')
