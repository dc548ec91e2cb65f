<!-- Without the plugin. The new names keep the global declarations from standing in. -->
<script setup lang="ts">
import { ref } from 'vue'
import { ModalDialog as MyModal, PopoverTrigger as MyPopover, vTooltip as vHint } from 'vue-tipbus'

const popover = ref<InstanceType<typeof MyPopover>>()
const modal = ref<InstanceType<typeof MyModal>>()
</script>

<template>
  <MyPopover ref="popover" content="A" />
  <MyModal ref="modal" :return-focus="popover" />
  <MyPopover :target="modal" />
  <button v-hint.left="'A'" @click="popover?.open()" @keydown="modal?.show()" />

  <!-- @vue-expect-error: no such placement -->
  <button v-hint="{ placement: 'above' }" />
  <!-- @vue-expect-error: a delay is a number -->
  <MyPopover delay="slow" />
</template>
