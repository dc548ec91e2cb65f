<script setup lang="ts">
import { defineAsyncComponent } from 'vue'
import { bus } from 'vue-tipbus'
import FeaturesPage from './features/FeaturesPage.vue'
import { isStored } from './features/marks'
import BusLog from './shell/BusLog.vue'
import SiteHeader from './shell/SiteHeader.vue'
import { usePage } from './shell/usePage'

const GalleryPage = defineAsyncComponent(() => import('./gallery/GalleryPage.vue'))
const page = usePage()
</script>

<template>
  <SiteHeader
    :page="page"
    :warning="
      isStored ? '' : 'This browser cannot store your changes, so a reload will erase them.'
    "
    @hide-all="bus.emit('hide::all')"
  />
  <div class="layout">
    <!-- First for the keyboard, which would otherwise reach it only after every row. -->
    <BusLog />
    <main>
      <GalleryPage v-if="page === 'gallery'" />
      <FeaturesPage v-else />
    </main>
  </div>
  <!-- The one display. It draws every tooltip and popover on both pages. -->
  <TooltipDisplay />
</template>

<style scoped>
.layout {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 1.5rem;
  align-items: start;
  max-width: var(--page-width);
  margin: auto;
  padding: 1.5rem var(--gutter) calc(var(--log-height) + 1rem);
}

main {
  order: -1;
}

@media (min-width: 75rem) {
  .layout {
    grid-template-columns: minmax(0, 1fr) 17rem;
  }
}
</style>
