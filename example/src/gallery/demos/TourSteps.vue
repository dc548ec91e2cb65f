<script setup lang="ts">
import {
  computed,
  onMounted,
  onUnmounted,
  ref,
  useTemplateRef,
} from 'vue'
import { useBus } from 'vue-tipbus'

const steps = [
  { target: 'search', text: 'Find a file here.' },
  { target: 'upload', text: 'Or add your own.' },
  { target: 'trash', text: 'Deleted files wait here.' },
]
const opener = useTemplateRef('opener')
const round = ref(0) // A new popover takes focus, also on a restart.
const index = ref(-1)
const step = computed(() => steps[index.value])

function goTo(next: number) {
  index.value = next
  if (!step.value) return opener.value?.focus()
  // jsdom has no scrollIntoView.
  document
    .getElementById(step.value.target)
    ?.scrollIntoView?.({ block: 'center' })
}

function onKeydown({ key }: KeyboardEvent) {
  // The popover is in the DOM only while its step is in view.
  const isOnScreen = document.getElementById('tour')
  if (key === 'Escape' && isOnScreen) goTo(-1)
}

onMounted(() => addEventListener('keydown', onKeydown))
onUnmounted(() => removeEventListener('keydown', onKeydown))
useBus('hide::all', () => (index.value = -1))
</script>

<template>
  <button ref="opener" @click="(round++, goTo(0))">
    Take the tour
  </button>
  <div class="files">
    <button id="search">Search</button>
    <button id="upload">Upload</button>
    <p class="muted">Many files</p>
    <button id="trash">Trash</button>
  </div>

  <PopoverTrigger
    v-if="step"
    id="tour"
    :key="round"
    :target="step.target"
    :title="`${index + 1} of ${steps.length}`"
    placement="bottom"
    triggers="manual"
    show
    auto-focus
  >
    <p>{{ step.text }}</p>
    <button @click="goTo(index + 1)">
      {{ index < steps.length - 1 ? 'Next' : 'Done' }}
    </button>
    <button @click="goTo(-1)">Skip</button>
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
