// Runs in the test page: an application that is set up as the README says, with no options.
import '@vuepic/vue-datepicker/dist/main.css'
import 'element-plus/dist/index.css'
import { createApp } from 'vue'
import { tipbus } from 'vue-tipbus'
import 'vue-tipbus/style.css'
import AdminPage from './AdminPage.vue'
import './page.css'

createApp(AdminPage).use(tipbus).mount('#app')
