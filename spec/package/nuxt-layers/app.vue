<script setup lang="ts">
const isReady = ref(false)
onNuxtReady(() => (isReady.value = true))
</script>

<template>
  <div :data-ready="isReady || undefined" style="margin: 100px 300px">
    <button id="own" v-tooltip="'Own'">Own</button>
    <button id="renamed" v-hint="'Renamed'">Renamed</button>
    <button id="html" v-hint.html="'dirty'">HTML</button>
    <button id="preset" v-hint="{ preset: 'named' }">Preset</button>
    <button id="pinned" v-popover.persistent="'Pinned'">Pin</button>
    <button id="open" v-open-modal.note>Open</button>
    <ModalDialog id="note">Modal</ModalDialog>
    <!-- @vue-expect-error: no such placement -->
    <i v-if="false as boolean" v-hint="{ placement: 'above' }" />
  </div>
</template>
