<!-- The popover and the modal here outlive a navigation, so only `hide::all` can close them. -->
<script setup>
import { ref } from 'vue'
import { useBus } from 'vue-tipbus'

const closedModals = ref(0)
useBus('modal::hidden', () => closedModals.value++)
</script>

<template>
  <nav>
    <RouterLink id="leave" to="/empty">Leave</RouterLink>
    <button id="pinned" v-popover.persistent="'Pinned popover'">Pin</button>
    <button id="help" v-modal.help-modal>Help</button>
    <output>{{ closedModals }}</output>
  </nav>
  <ModalDialog id="help-modal" title="Help">Help modal</ModalDialog>
  <RouterView />
  <TooltipDisplay />
</template>
