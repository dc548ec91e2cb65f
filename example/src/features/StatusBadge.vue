<script setup lang="ts">
import type { Status } from 'virtual:web-features'
import { STATUS_NAMES } from './format'

defineProps<{ status: Status }>()
</script>

<template>
  <span :class="status">{{ STATUS_NAMES[status] }}</span>
</template>

<style scoped>
span {
  padding: 0.15em 0.65em;
  border-radius: 1em;
  background: color-mix(in srgb, currentColor 11%, transparent);
  font-size: 0.75rem;
  font-weight: 500;
  white-space: nowrap;
}

.widely {
  color: var(--good);
}

.newly {
  color: var(--accent);
}

.limited {
  color: var(--warn);
}
</style>
