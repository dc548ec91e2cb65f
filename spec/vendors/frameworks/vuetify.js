import 'vuetify/styles'
import { createVuetify } from 'vuetify'
import { VApp } from 'vuetify/components/VApp'
import { VBtn } from 'vuetify/components/VBtn'
import { VCard } from 'vuetify/components/VCard'
import { VDialog } from 'vuetify/components/VDialog'
import { VList, VListItem } from 'vuetify/components/VList'
import { VMenu } from 'vuetify/components/VMenu'
import { VSelect } from 'vuetify/components/VSelect'
import { VDateInput } from 'vuetify/labs/VDateInput'
import { offerMount } from './page.js'

offerMount(
  { VApp, VBtn, VCard, VDateInput, VDialog, VList, VListItem, VMenu, VSelect },
  createVuetify(),
)
