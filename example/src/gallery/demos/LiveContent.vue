<script setup lang="ts">
import { ref } from 'vue'

const text = ref('Type to change me')
const time = () => new Date().toLocaleTimeString()
</script>

<template>
  <input
    v-model="text"
    v-tooltip.focus="text"
    aria-label="Tooltip text"
  />
  <button v-tooltip="time">Function</button>
  <button v-tooltip="0">Zero</button>
  <button v-popover="{ title: 'The title', content: text }">
    With a title
  </button>
</template>
