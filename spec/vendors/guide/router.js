import { offerMount } from './page.js'
import { closeOnNavigation } from 'samples/router.ts'
import { createMemoryHistory, createRouter } from 'vue-router'

const routes = [{ path: '/:page?', component: { render: () => null } }]
window.router = createRouter({ history: createMemoryHistory(), routes })
window.router.beforeEach(({ path }) => path !== '/refused')
closeOnNavigation(window.router)

offerMount({ install: (app) => app.use(window.router) })
