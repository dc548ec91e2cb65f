<script setup lang="ts">
import { tokenize } from './tokenize'

defineProps<{ source: string }>()
</script>

<template>
  <pre tabindex="0"><span
    v-for="({ text, kind }, index) in tokenize(source)"
    :key="index"
    :class="kind"
    v-text="text"
  /></pre>
</template>

<style scoped>
pre {
  max-height: 36rem;
  margin: 0;
  padding: 1rem;
  overflow: auto;
  background: var(--sunken);
  font: 0.75rem/1.6 var(--mono);
  outline-offset: -2px;
}

.comment {
  color: var(--muted);
}

.string {
  color: var(--good);
}

.tag,
.keyword {
  color: var(--accent);
}
</style>
