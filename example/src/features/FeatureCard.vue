<script setup lang="ts">
import type { Feature } from 'virtual:web-features'
import type { Details } from 'virtual:web-features/details'
import { computed } from 'vue'
import { formatMonth } from './format'
import { notes } from './marks'
import StatusBadge from './StatusBadge.vue'

const { feature } = defineProps<{ feature: Feature; details?: Details }>()

const note = computed(() => notes.get(feature.id))
</script>

<template>
  <div class="card">
    <strong>{{ feature.name }}</strong>
    <div class="line">
      <StatusBadge :status="feature.status" />
      <small v-if="feature.since" class="muted">
        Baseline since {{ formatMonth(feature.since) }}
      </small>
    </div>
    <template v-if="details">
      <p>{{ details.description }}</p>
      <a :href="details.spec" target="_blank" rel="noreferrer">Read the specification</a>
    </template>
    <p v-if="note" class="note">
      {{ note.text }}
      <a v-if="note.link" :href="note.link" target="_blank" rel="noreferrer">Link</a>
    </p>
    <div class="line actions"><slot /></div>
  </div>
</template>

<style>
/* The tip around the card, themed through the library's variables. */
.feature-card {
  --tipbus-background: light-dark(#fff, #232832);
  --tipbus-color: var(--text);
  --tipbus-max-width: 22rem;
  --tipbus-padding: 0.9rem 1rem;
  --tipbus-radius: 10px;
  --tipbus-shadow: 0 8px 32px light-dark(#0003, #000a);
}
</style>

<style scoped>
.card {
  display: grid;
  gap: 0.5rem;
  justify-items: start;
}

strong {
  font-size: 1rem;
}

p {
  margin: 0;
}

a {
  color: var(--accent);
}

.line {
  display: flex;
  flex-wrap: wrap;
  gap: 0.5rem;
  align-items: center;
}

.note {
  padding-inline-start: 0.6rem;
  border-inline-start: 3px solid var(--warn);
  white-space: pre-line;
  overflow-wrap: anywhere;
}

.actions {
  margin-top: 0.25rem;
  font-size: 0.8125rem;
}
</style>
