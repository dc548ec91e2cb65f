import { createApp, createSSRApp } from 'vue'
import { createWebHistory } from 'vue-router'
import 'vue-tipbus/style.css'
import { start } from './app.js'
import './page.css'

const FRAMEWORKS = {
  bootstrap: () => import('bootstrap/dist/css/bootstrap.css'),
  tailwind: () => import('./tailwind.css'),
}
// After the library's stylesheet, where the framework wins every tie.
await FRAMEWORKS[new URLSearchParams(location.search).get('framework')]?.()

const root = document.getElementById('app')
const served = root.firstElementChild
const app = await start(served ? createSSRApp : createApp, createWebHistory())
app.mount(root)
root.dataset.state = served?.isConnected ? 'hydrated' : 'mounted'
