import { createRouter } from 'vue-router'
import { bus, tipbus } from 'vue-tipbus'
import App from './App.vue'
import EveryTrigger from './EveryTrigger.vue'
import OpenAtOnce from './OpenAtOnce.vue'

export async function start(createApp, history) {
  const routes = [
    { path: '/', component: EveryTrigger },
    { path: '/open', component: OpenAtOnce },
    { path: '/empty', component: { render: () => 'Nothing here' } },
  ]
  const router = createRouter({ history, routes })
  router.afterEach(() => bus.emit('hide::all'))

  const app = createApp(App)
  app.use(router).use(tipbus, { tooltip: { delay: 50 } })
  // In a browser the router makes its first navigation by itself.
  await (import.meta.env.SSR ? router.push(history.location) : router.isReady())
  return app
}
