<script setup lang="ts">
import { ref } from 'vue'

const city = ref('')
</script>

<template>
  <PopoverTrigger placement="bottom" auto-focus>
    <button>City: {{ city || 'any' }}</button>
    <template #content="{ close }">
      <form @submit.prevent="close">
        <input
          v-model="city"
          aria-label="City"
          placeholder="City"
          size="14"
        />
      </form>
    </template>
  </PopoverTrigger>
</template>
