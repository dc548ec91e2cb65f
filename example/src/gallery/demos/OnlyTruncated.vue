<script setup lang="ts">
const files = [
  'notes.txt',
  'quarterly-report-final-revised-2.pdf',
]
</script>

<template>
  <button
    v-for="file in files"
    :key="file"
    v-tooltip="{ onlyTruncated: true }"
    class="file"
  >
    {{ file }}
  </button>
</template>

<style scoped>
.file {
  width: 10rem;
  overflow: hidden;
  text-overflow: ellipsis;
  white-space: nowrap;
}
</style>
