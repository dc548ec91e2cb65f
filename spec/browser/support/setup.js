// Runs once for each engine, before its specs: serves the test pages and starts the browser.
import { serveTestPage } from './server.js'
import { shareDrivers } from './shared.js'
import { VIEWPORT } from './viewport.js'

export default async function setup(project) {
  const engine = await import(/* @vite-ignore */ `./${project.config.env.ENGINE}.js`)
  const [development, production, browser] = await Promise.all([
    serveTestPage('development'),
    serveTestPage('production'),
    engine.share?.() ?? shareDrivers(() => engine.launch(VIEWPORT)),
  ])
  project.provide('pages', { development: development.url, production: production.url })
  project.provide('browser', browser.url)
  return () => Promise.all([development, production, browser].map((part) => part.close()))
}
