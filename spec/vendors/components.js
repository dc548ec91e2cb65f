// Each export is a component that the tests' templates can use.
import '@vuepic/vue-datepicker/dist/main.css'
import 'element-plus/dist/index.css'
import 'vue-sonner/style.css'

export { VueDatePicker } from '@vuepic/vue-datepicker'
export {
  ElDatePicker,
  ElDialog,
  ElDrawer,
  ElDropdown,
  ElDropdownItem,
  ElDropdownMenu,
  ElOption,
  ElSelect,
} from 'element-plus'
export { default as PrimeDatePicker } from 'primevue/datepicker'
export { default as PrimeDialog } from 'primevue/dialog'
export { default as PrimeDrawer } from 'primevue/drawer'
export { default as PrimeMenu } from 'primevue/menu'
export { default as PrimeSelect } from 'primevue/select'
export {
  DialogContent,
  DialogDescription,
  DialogOverlay,
  DialogPortal,
  DialogRoot,
  DialogTitle,
  DropdownMenuContent,
  DropdownMenuItem,
  DropdownMenuPortal,
  DropdownMenuRoot,
  DropdownMenuTrigger,
  SelectContent,
  SelectItem,
  SelectItemText,
  SelectPortal,
  SelectRoot,
  SelectTrigger,
  SelectViewport,
} from 'reka-ui'
export { Toaster } from 'vue-sonner'
