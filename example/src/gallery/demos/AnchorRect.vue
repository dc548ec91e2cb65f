<script setup lang="ts">
import { ref } from 'vue'
import { bus } from 'vue-tipbus'

const THUMB = 16
const volume = ref(30)

function getAnchorRect(slider: HTMLElement) {
  const { x, y, width, height } = slider.getBoundingClientRect()
  const left = ((width - THUMB) * volume.value) / 100
  return { x: x + left, y, width: THUMB, height }
}

// A finger that drags neither hovers, focuses nor taps.
function show({ target }: Event) {
  bus.emit('show::tooltip', { target: target as Element })
}
</script>

<template>
  <input
    v-model.number="volume"
    v-tooltip="{
      content: `${volume}%`,
      getAnchorRect,
      delay: 0,
      tap: true,
    }"
    type="range"
    @input="show"
    aria-label="Volume"
    style="width: 100%; padding: 0"
  />
</template>
