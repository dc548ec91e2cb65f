<script setup lang="ts">
import { onMounted } from 'vue'
import { sections } from './catalog'
import DemoCard from './DemoCard.vue'

// The browser looked for the address's demo before this page was there.
onMounted(() => document.getElementById(location.hash.slice(1))?.scrollIntoView())
</script>

<template>
  <div>
    <h1>Gallery</h1>
    <p class="muted">
      Every option, to try. The source beside each demo is the file that runs. On a touch screen, a
      long press does what hovering does.
    </p>

    <nav class="panel" aria-label="Demos">
      <template v-for="(demos, name) in sections" :key="name">
        <strong>{{ name }}</strong>
        <div>
          <a v-for="{ id, title } in demos" :key="id" :href="`#${id}`">{{ title }}</a>
        </div>
      </template>
    </nav>

    <section v-for="(demos, name) in sections" :key="name">
      <h2>{{ name }}</h2>
      <DemoCard v-for="demo in demos" :key="demo.id" :demo="demo" />
    </section>
  </div>
</template>

<style scoped>
nav {
  display: grid;
  grid-template-columns: auto 1fr;
  gap: 0.4rem 1.25rem;
  padding: 0.9rem 1rem;
  font-size: 0.875rem;
}

nav div {
  display: flex;
  flex-wrap: wrap;
  gap: 0.2rem 1rem;
}

a:not(:hover) {
  text-decoration: none;
}

h2 {
  margin: 2.25rem 0 0.75rem;
  font-size: 1.3rem;
}
</style>
