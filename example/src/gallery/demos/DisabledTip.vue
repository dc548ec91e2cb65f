<script setup lang="ts">
import { ref } from 'vue'

const disabled = ref(false)
</script>

<template>
  <button v-tooltip="{ content: 'Enabled', disabled }">
    Hover
  </button>
  <label
    ><input v-model="disabled" type="checkbox" /> disabled</label
  >
  <button v-tooltip="'Nothing has changed yet'" disabled>
    Save
  </button>
</template>
