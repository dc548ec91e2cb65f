<script setup lang="ts">
import { ref } from 'vue'

const name = ref('Untitled')
</script>

<template>
  <button
    v-popover="{
      title: 'Shipping',
      content: 'Two to four working days.',
    }"
  >
    Directive
  </button>
  <PopoverTrigger placement="bottom">
    <template #target
      ><button>{{ name || 'Untitled' }}</button></template
    >
    <template #title>Rename</template>
    <template #content="{ close }">
      <form
        style="display: flex; gap: 0.5rem"
        @submit.prevent="close"
      >
        <input v-model="name" aria-label="Name" size="14" />
        <button>Done</button>
      </form>
    </template>
  </PopoverTrigger>
</template>
