import { TooltipProvider } from 'reka-ui'
import { h } from 'vue'

export default {
  wrap: (page, options) => h(TooltipProvider, options, page),
  noDelay: { delayDuration: 0 },
}
