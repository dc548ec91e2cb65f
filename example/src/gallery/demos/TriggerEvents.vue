<script setup lang="ts">
import { ref } from 'vue'

const forms = [
  'hover',
  'focus',
  'click',
  'hover focus',
  'click blur',
]
const show = ref(false)
</script>

<template>
  <button
    v-for="triggers in forms"
    :key="triggers"
    v-tooltip="{ triggers, content: `Opened by ${triggers}` }"
  >
    {{ triggers }}
  </button>
  <TooltipTrigger
    v-model:show="show"
    triggers="manual"
    content="Opened by code"
  >
    <button @click="show = !show">manual</button>
  </TooltipTrigger>
</template>
