import { h } from 'vue'
import { bus, tipbus, TooltipDisplay } from 'vue-tipbus'
import 'vue-tipbus/style.css'
import { createProbes } from '../page/probes.js'

export default {
  plugin: tipbus,
  wrap: (page) => [page(), h(TooltipDisplay)],
  probes: (app) => createProbes(app, bus),
}
