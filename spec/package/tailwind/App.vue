<script setup>
import { onMounted, ref } from 'vue'
// Samples of the manual, which the spec writes beside this file.
import AnimatedTip from './AnimatedTip.vue'
import WithClasses from './WithClasses.vue'

const isReady = ref(false)
onMounted(() => (isReady.value = true))
</script>

<template>
  <main :data-ready="isReady || undefined" class="m-60 grid justify-items-start gap-2">
    <button id="tooltip" v-tooltip="'Tooltip'">Tooltip</button>
    <PopoverTrigger title="A title" content="Popover" variant="warning">
      <button id="popover">Popover</button>
    </PopoverTrigger>
    <button id="top" v-modal.top-modal>Top layer</button>
    <ModalDialog id="top-modal" title="A title" layer="top" centered>Modal</ModalDialog>
    <button id="page" v-modal.page-modal>Page layer</button>
    <ModalDialog id="page-modal" title="A title">Modal</ModalDialog>
    <button id="form" v-modal.form-modal>Form</button>
    <ModalDialog id="form-modal" title="A title" form>Modal</ModalDialog>

    <button
      id="styled-tip"
      v-tooltip="{
        content: 'Styled tip',
        customClass: 'rounded-xl bg-[#123456] text-lg text-black [--tipbus-padding:--spacing(4)]',
      }"
    >
      Styled tip
    </button>
    <button id="styled-modal" v-modal.styled>Styled modal</button>
    <ModalDialog
      id="styled"
      layer="top"
      title="A title"
      modal-class="w-96 rounded-none bg-black text-white backdrop:bg-white open:grid"
      header-class="border-b-0"
      body-class="p-8"
      footer-class="justify-start"
    >
      Styled modal
    </ModalDialog>
    <AnimatedTip />
    <WithClasses />
    <TooltipDisplay />
  </main>
</template>
