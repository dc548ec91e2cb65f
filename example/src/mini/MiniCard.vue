<script setup lang="ts">
import type { Feature } from 'virtual:web-features'
import { details } from 'virtual:web-features/details'
import { formatMonth } from '../features/format'
import StatusBadge from '../features/StatusBadge.vue'

defineProps<{ feature: Feature }>()
defineEmits<{ copy: [] }>()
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
    <p>{{ details[feature.id].description }}</p>
    <div class="line">
      <a :href="details[feature.id].spec" target="_blank" rel="noreferrer">
        Read the specification
      </a>
      <button @click="$emit('copy')">Copy its id</button>
    </div>
  </div>
</template>

<style>
/* The tip around the card, themed through the library's variables. */
.mini-card {
  --tipbus-background: light-dark(#fff, #232832);
  --tipbus-color: var(--text);
  --tipbus-max-width: 22rem;
  --tipbus-padding: 0.9rem 1rem;
  --tipbus-radius: 10px;
}
</style>

<style scoped>
.card {
  display: grid;
  gap: 0.5rem;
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
  gap: 0.5rem 1rem;
  align-items: center;
}
</style>
