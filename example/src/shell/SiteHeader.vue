<script setup lang="ts">
import type { Page } from './usePage'

const { page } = defineProps<{ page: Page | 'mini'; warning?: string }>()
defineEmits<{ hideAll: [] }>()

const home = page === 'mini' ? './' : ''
</script>

<template>
  <header class="site-header">
    <div class="bar">
      <img src="/icon.svg" alt="" width="24" height="24" />
      <strong>vue-tipbus</strong>
      <nav aria-label="Pages">
        <a :href="`${home}#table`" :aria-current="page === 'table' ? 'page' : undefined">Table</a>
        <a :href="`${home}#gallery`" :aria-current="page === 'gallery' ? 'page' : undefined"
          >Gallery</a
        >
        <a href="./mini.html" :aria-current="page === 'mini' ? 'page' : undefined">Mini</a>
      </nav>
      <button @click="$emit('hideAll')">Hide all</button>
    </div>
    <p v-if="warning" class="site-warning error" role="alert">{{ warning }}</p>
  </header>
</template>

<style>
:root:has(.site-warning) {
  --header-height: 6rem;
}
</style>

<style scoped>
header {
  position: sticky;
  top: 0;
  z-index: 3;
  height: var(--header-height);
  border-bottom: 1px solid var(--line);
  background: var(--surface);
}

.bar {
  display: flex;
  gap: 0.5rem;
  align-items: center;
  max-width: var(--page-width);
  height: calc(3.5rem - 1px);
  margin: auto;
  padding-inline: var(--gutter);
  white-space: nowrap;
}

p {
  align-content: center;
  height: 2.5rem;
  margin: 0;
  padding-inline: var(--gutter);
  background: color-mix(in srgb, currentColor 10%, transparent);
  font-size: 0.8125rem;
  line-height: 1.25;
  text-align: center;
}

nav {
  display: flex;
  flex: 1;
  align-self: stretch;
  margin-inline-start: 1.5rem;
}

a {
  align-content: center;
  padding-inline: 0.75rem;
  color: var(--muted);
  font-weight: 500;
  text-decoration: none;
}

a:hover,
a[aria-current] {
  color: var(--text);
}

a[aria-current] {
  box-shadow: inset 0 -2px var(--accent);
}

@media (max-width: 30rem) {
  strong {
    display: none;
  }

  nav {
    margin: 0;
  }

  a {
    padding-inline: 0.35rem;
  }
}
</style>
