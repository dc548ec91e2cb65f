import { TooltipProvider } from 'reka-ui'
import { h } from 'vue'

export default { wrap: (page) => h(TooltipProvider, page) }
