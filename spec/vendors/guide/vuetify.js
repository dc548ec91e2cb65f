import 'vuetify/styles'
import { offerMount } from './page.js'
import 'samples/vuetify.css'
import RenameDialog from 'samples/RenameDialog.vue'
import UserTable from 'samples/VuetifyTable.vue'
import { createVuetify } from 'vuetify'
import { VApp, VAppBar, VBtn, VMain, VSelect } from 'vuetify/components'
import { Tooltip } from 'vuetify/directives'
import { aliases, mdi } from 'vuetify/iconsets/mdi-svg'

const vuetify = createVuetify({ directives: { Tooltip }, icons: { aliases, sets: { mdi } } })

offerMount({
  install: (app) => app.use(vuetify),
  components: { VApp, VAppBar, VBtn, VMain, VSelect, RenameDialog, UserTable },
  shell: (template) => `<VApp><VAppBar title="Users" /><VMain>${template}</VMain></VApp>`,
  setDark: () => vuetify.theme.change('dark'),
})
