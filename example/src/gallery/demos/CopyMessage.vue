<script setup lang="ts">
import { bus } from 'vue-tipbus'

async function copy(event: Event) {
  const target = event.currentTarget as HTMLElement
  try {
    await navigator.clipboard.writeText(location.href)
    bus.emit('show::tooltip', {
      target,
      content: 'Copied',
      duration: 1500,
    })
  } catch {
    bus.emit('show::tooltip', {
      target,
      content: 'Could not copy',
      duration: 3000,
    })
  }
}
</script>

<template>
  <button data-tooltip="Copies this page's address" @click="copy">
    Copy link
  </button>
</template>
