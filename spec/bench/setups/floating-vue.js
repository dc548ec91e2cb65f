import FloatingVue from 'floating-vue'
import 'floating-vue/style.css'

export default { plugin: FloatingVue, noDelay: { themes: { tooltip: { delay: 0 } } } }
