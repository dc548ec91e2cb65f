<script setup lang="ts">
import { ref } from 'vue'

const fallbacks = [
  'flip',
  'clockwise',
  'counterclockwise',
  ['left', 'bottom'],
] as const
const fallback = ref<(typeof fallbacks)[number]>('flip')
const padding = ref(5)
</script>

<template>
  <label
    >fallbackPlacement
    <select v-model="fallback">
      <option
        v-for="(value, index) in fallbacks"
        :key="index"
        :value="value"
      >
        {{ value }}
      </option>
    </select></label
  >
  <label
    >boundaryPadding
    <input v-model.number="padding" type="range" max="60"
  /></label>
  <div id="box">
    <TooltipTrigger
      content="Inside"
      boundary="#box"
      :boundary-padding="padding"
      :fallback-placement="fallback"
    >
      <button>Hover</button>
    </TooltipTrigger>
  </div>
</template>

<style scoped>
#box {
  width: 100%;
  padding: 1rem 0 4rem;
  border: 1px dashed;
  text-align: center;
}
</style>
