<script setup lang="ts">
import { ref } from 'vue'

const show = ref(false)
</script>

<template>
  <button id="export">Export</button>
  <TooltipTrigger v-model:show="show" target="export"
    >As <b>CSV</b></TooltipTrigger
  >
  <label
    ><input v-model="show" type="checkbox" data-tipbus-inside />
    show</label
  >
</template>
