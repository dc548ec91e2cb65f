<script setup lang="ts">
import { ref } from 'vue'

const offset = ref(40)
</script>

<template>
  <label>
    offset
    <input
      v-model.number="offset"
      v-tooltip="{
        content: `Moved along by ${offset} pixels`,
        offset,
      }"
      type="range"
      min="-60"
      max="60"
    />
  </label>
</template>
