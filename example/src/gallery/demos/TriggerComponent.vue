<script setup lang="ts">
import { ref } from 'vue'

const likes = ref(0)
</script>

<template>
  <TooltipTrigger direction="bottom">
    <template #target
      ><button>Likes: {{ likes }}</button></template
    >
    <template #content="{ close }">
      <button @click="likes++">Like</button>
      {{ likes }} so far
      <button @click="close">Close</button>
    </template>
  </TooltipTrigger>
</template>
