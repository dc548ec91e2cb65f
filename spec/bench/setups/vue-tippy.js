import VueTippy from 'vue-tippy'
import 'tippy.js/dist/tippy.css'

export default { plugin: VueTippy, noDelay: { defaultProps: { delay: 0 } } }
