import { BApp } from 'bootstrap-vue-next'
import { h } from 'vue'
import 'bootstrap/dist/css/bootstrap.css'
import 'bootstrap-vue-next/dist/bootstrap-vue-next.css'

export default { wrap: (page) => h(BApp, page) }
