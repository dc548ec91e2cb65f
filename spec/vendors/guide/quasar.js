import 'quasar/dist/quasar.prod.css'
import { offerMount } from './page.js'
import 'samples/quasar.css'
import {
  Dark,
  QBtn,
  QForm,
  QHeader,
  QInput,
  QLayout,
  QPageContainer,
  QSelect,
  Quasar,
} from 'quasar'

offerMount({
  install: (app) => app.use(Quasar),
  components: { QBtn, QForm, QHeader, QInput, QLayout, QPageContainer, QSelect },
  shell: (template) => `<QLayout view="hHh lpr fff">
    <QHeader class="q-pa-md">Users</QHeader><QPageContainer>${template}</QPageContainer>
  </QLayout>`,
  setDark: () => Dark.set(true),
})
