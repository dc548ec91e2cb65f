import { reactive } from 'vue'

/** The spec reads and writes this as `window.state`. */
export const state = reactive({
  text: 'first',
  user: { name: 'Ada' },
  container: 'left',
  modalId: 'one',
  disabled: false,
  shown: false,
  filled: false,
  modalOpen: false,
  late: false,
  rows: null,
  log: [],
})
