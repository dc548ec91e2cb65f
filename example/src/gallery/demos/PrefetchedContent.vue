<script setup lang="ts">
// A source that takes 400 ms to answer.
async function content() {
  await new Promise((resolve) => setTimeout(resolve, 400))
  return '14 in stock'
}

// With a delay of its own, a tip waits even just after another.
const stock = {
  content,
  loadingContent: 'Loading…',
  delay: { show: 500 },
}
</script>

<template>
  <button v-tooltip="stock">Without</button>
  <button v-tooltip="{ ...stock, prefetch: true }">
    With prefetch
  </button>
</template>
