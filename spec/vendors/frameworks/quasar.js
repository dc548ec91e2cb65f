import 'quasar/dist/quasar.prod.css'
import {
  ClosePopup,
  QBtn,
  QCard,
  QDate,
  QDialog,
  QItem,
  QList,
  QMenu,
  QPopupProxy,
  QSelect,
  Quasar,
} from 'quasar'
import { offerMount } from './page.js'

offerMount({ QBtn, QCard, QDate, QDialog, QItem, QList, QMenu, QPopupProxy, QSelect }, Quasar, {
  directives: { ClosePopup },
})
