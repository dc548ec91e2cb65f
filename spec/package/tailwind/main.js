import { createApp } from 'vue'
import { tipbus } from 'vue-tipbus'
import App from './App.vue'
import './main.css'

createApp(App).use(tipbus).mount('#app')
