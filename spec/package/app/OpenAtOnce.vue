<script setup>
import { ref } from 'vue'

const open = ref(true)
</script>

<template>
  <main>
    <PopoverTrigger show content="Open popover" triggers="manual">Target</PopoverTrigger>
    <ModalDialog v-model="open" title="A title" lazy>Open modal</ModalDialog>
  </main>
</template>
