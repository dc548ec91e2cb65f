import { h } from 'vue'
import { bus, tipbus, TooltipDisplay } from 'vue-tipbus'
import 'vue-tipbus/style.css'
import { createProbes } from '../page/probes.js'

export default {
  plugin: tipbus,
  noDelay: { tooltip: { delay: 0 } },
  wrap: (page) => [page(), h(TooltipDisplay)],
  probes: (app) => createProbes(app, bus),
}
