<script setup lang="ts">
async function load() {
  await new Promise((resolve) => setTimeout(resolve, 1000))
  return 'All 12 checks passed'
}
</script>

<template>
  <button
    v-tooltip="{ content: load, loadingContent: 'Loading…' }"
  >
    Build status
  </button>
</template>
