<script setup lang="ts">
import { ref } from 'vue'

const sizes = ['sm', 'md', 'lg', 'xl'] as const
const centered = ref(false)
const long = ref(false)
</script>

<template>
  <template v-for="size in sizes" :key="size">
    <button v-modal="`size-${size}`">{{ size }}</button>
    <ModalDialog
      :id="`size-${size}`"
      :title="`Size ${size}`"
      :size="size"
      :centered="centered"
      :scrollable="long"
    >
      <p v-for="line in long ? 50 : 1" :key="line">
        This is line {{ line }}.
      </p>
    </ModalDialog>
  </template>
  <label
    ><input v-model="centered" type="checkbox" /> centered</label
  >
  <label
    ><input v-model="long" type="checkbox" /> scrollable</label
  >
</template>
