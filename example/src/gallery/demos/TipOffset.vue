<script setup lang="ts">
import { ref } from 'vue'
import { bus } from 'vue-tipbus'

const offset = ref(40)

// A finger that drags neither hovers, focuses nor taps.
function show({ target }: Event) {
  bus.emit('show::tooltip', { target: target as Element })
}
</script>

<template>
  <label>
    offset
    <input
      v-model.number="offset"
      v-tooltip="{
        content: `Moved along by ${offset} pixels`,
        offset,
        tap: true,
      }"
      type="range"
      @input="show"
      min="-60"
      max="60"
    />
  </label>
</template>
