<script setup lang="ts">
import { computed, ref, watch } from 'vue'
import { useBus } from 'vue-tipbus'

const steps = [
  { target: 'search', text: 'Find a file here.' },
  { target: 'upload', text: 'Or add your own.' },
  { target: 'trash', text: 'Deleted files wait here.' },
]
const index = ref(-1)
const step = computed(() => steps[index.value])

watch(step, (step) => {
  if (!step) return
  const target = document.getElementById(step.target)
  target?.scrollIntoView({ block: 'nearest' })
})
useBus('hide::all', () => (index.value = -1))
</script>

<template>
  <button @click="index = 0">Take the tour</button>
  <div class="files">
    <button id="search">Search</button>
    <button id="upload">Upload</button>
    <p class="muted">Many files</p>
    <button id="trash">Trash</button>
  </div>

  <PopoverTrigger
    v-if="step"
    :target="step.target"
    :title="`${index + 1} of ${steps.length}`"
    placement="bottom"
    triggers="manual"
    show
    auto-focus
  >
    <div @keydown.esc.prevent="index = -1">
      <p>{{ step.text }}</p>
      <button @click="index++">
        {{ index < steps.length - 1 ? 'Next' : 'Done' }}
      </button>
      <button @click="index = -1">Skip</button>
    </div>
  </PopoverTrigger>
</template>

<style scoped>
.files {
  width: 100%;
  height: 9rem;
  padding: 1rem;
  overflow: auto;
  border: 1px dashed;
}

.files p {
  height: 12rem;
}

button + button {
  margin-inline-start: 0.5rem;
}
</style>
