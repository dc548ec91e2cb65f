<!-- With both entries imported, their declarations of the global components do not clash. -->
<script setup lang="ts">
import { ModalDialog } from 'vue-tipbus'
import { bus } from 'vue-tipbus/mini'
</script>

<template>
  <ModalDialog title="A" @show="bus.emit('hide::all')">
    <TooltipTrigger v-tooltip="'A'" placement="top" />
  </ModalDialog>
  <TooltipDisplay />
</template>
