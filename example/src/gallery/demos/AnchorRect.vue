<script setup lang="ts">
import { ref } from 'vue'

const THUMB = 16
const volume = ref(30)

function getAnchorRect(slider: HTMLElement) {
  const { x, y, width, height } = slider.getBoundingClientRect()
  const left = ((width - THUMB) * volume.value) / 100
  return { x: x + left, y, width: THUMB, height }
}
</script>

<template>
  <input
    v-model.number="volume"
    v-tooltip="{ content: `${volume}%`, getAnchorRect, delay: 0 }"
    type="range"
    aria-label="Volume"
    style="width: 100%; padding: 0"
  />
</template>
