// A page of its own, as an application takes its tips from one entry.
import { createApp } from 'vue'
import { tipbus } from 'vue-tipbus/mini'
import 'vue-tipbus/mini.css'
import '../styles/page.css'
import '../styles/controls.css'
import MiniPage from './MiniPage.vue'

createApp(MiniPage).use(tipbus).mount('#app')
