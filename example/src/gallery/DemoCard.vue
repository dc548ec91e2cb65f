<script setup lang="ts">
import type { Demo } from './catalog'
import SourceView from './SourceView.vue'

defineProps<{ demo: Demo }>()
</script>

<template>
  <article :id="demo.id" class="panel">
    <div class="demo">
      <h3>{{ demo.title }}</h3>
      <p class="muted">{{ demo.hint }}</p>
      <div class="stage"><component :is="demo.component" /></div>
    </div>
    <SourceView :source="demo.source" />
  </article>
</template>

<style scoped>
article {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  margin-bottom: 1rem;
  overflow: clip;
}

.demo {
  display: flex;
  flex-direction: column;
  padding: 1rem;
}

h3,
p {
  margin: 0;
  font-size: 1rem;
}

p {
  font-size: 0.875rem;
}

.stage {
  display: flex;
  flex: 1;
  flex-wrap: wrap;
  gap: 0.6rem;
  place-content: center;
  align-items: center;
  /* Leaves room for a tip between the hint and the controls. */
  padding-block: 2.75rem 2rem;
}

.stage > :deep(label) {
  flex-wrap: wrap;
  justify-content: center;
}

@media (min-width: 56rem) {
  article {
    grid-template-columns: minmax(0, 2fr) minmax(0, 3fr);
  }
}
</style>
