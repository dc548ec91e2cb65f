<script setup>
import { ModalDialog } from 'vue-tipbus'
import TipbusAttribute from './TipbusAttribute.vue'

defineProps({ rows: Array })
</script>

<template>
  <TipbusAttribute :rows="rows" />
  <ModalDialog id="top" title="Details" layer="top">In the top layer</ModalDialog>
  <ModalDialog id="page" title="Details" layer="page">In the page's layer</ModalDialog>
</template>
