<script setup vapor>
import { provide, useTemplateRef } from 'vue'
import { confirmDialog, ModalDialog } from 'vue-tipbus'
import InjectingCard from './InjectingCard.vue'
import { state } from './state.js'

provide('provider', 'the modals')
const dialog = useTemplateRef('modal')
const ask = async () => state.log.push(await confirmDialog('Sure?'))
</script>

<template>
  <div>
    <ModalDialog id="one" v-model="state.modalOpen" :title="state.text" @ok="state.log.push('ok')">
      <button id="inner" v-tooltip="'Inner'">One {{ state.text }}</button>
    </ModalDialog>
    <ModalDialog id="two" ref="modal" layer="top" lazy>
      <template #modal-title>Two</template>
      <InjectingCard />
      <template #modal-footer="{ cancel }"
        ><button id="cancel" @click="cancel">No</button></template
      >
    </ModalDialog>
    <button id="show" @click="dialog.show()">Show</button>
    <button id="ask" @click="ask">Ask</button>
  </div>
</template>
