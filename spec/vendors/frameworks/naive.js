import { NButton, NDatePicker, NDrawer, NDrawerContent, NDropdown, NModal, NSelect } from 'naive-ui'
import { offerMount } from './page.js'

offerMount({ NButton, NDatePicker, NDrawer, NDrawerContent, NDropdown, NModal, NSelect })
