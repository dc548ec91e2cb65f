// Prints the application's markup.
import { createSSRApp } from 'vue'
import { tipbus } from 'vue-tipbus'
import { renderToString } from 'vue/server-renderer'
import App from './App.vue'

const app = createSSRApp(App, { display: true }).use(tipbus, { modal: { okTitle: 'Fine' } })
process.stdout.write(await renderToString(app))
