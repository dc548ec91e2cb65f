// The query says how to start: `create` names Vue's function, and the rest are flags.
import * as Vue from 'vue'
import * as library from 'vue-tipbus'
import * as lazy from 'vue-tipbus/lazy'
import 'vue-tipbus/style.css'
import App from './App.vue'
import DirectiveForms from './DirectiveForms.vue'
import { state } from './state.js'

const query = new URLSearchParams(location.search)
const { [query.get('create')]: create, vaporInteropPlugin } = { ...Vue }
const isLazy = query.has('lazy')

// The display is then another application's, whose options must not reach this one's triggers.
if (query.has('second')) {
  Vue.createApp({ render: () => null })
    .use(lazy.tipbus, { tooltip: { delay: 0, variant: 'other-app' } })
    .mount(document.body.appendChild(document.createElement('div')))
}

const bare = App.__vapor && !query.has('interop')
const app = bare ? create(DirectiveForms) : create(App, { display: !isLazy })
if (query.has('interop')) app.use(vaporInteropPlugin)
app.use((isLazy ? lazy : library).tipbus, {
  tooltip: { delay: 0, variant: 'info' },
  modal: { okTitle: 'Fine' },
})
app.mount('#app')

Object.assign(window, { app, library, state, isVapor: !!App.__vapor })
