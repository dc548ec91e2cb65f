<script setup lang="ts">
import { browsers, type Feature } from 'virtual:web-features'
import { details } from 'virtual:web-features/details'
import { computed, shallowRef } from 'vue'
import { bus, TooltipDisplay, TooltipTrigger } from 'vue-tipbus/mini'
import DataCredit from '../features/DataCredit.vue'
import FeatureCard from '../features/FeatureCard.vue'
import FeatureTable from '../features/FeatureTable.vue'
import { formatCount } from '../features/format'
import { getFeature, listed } from '../features/rows'
import { columns, sorted, type Sort } from '../features/sorting'
import SiteHeader from '../shell/SiteHeader.vue'
import StatusLegend from './StatusLegend.vue'

const sort = shallowRef<Sort>({ column: columns[0], direction: 'ascending' })
const rows = computed(() => sorted(listed.value, sort.value))

/** `getItem` needs the `rows` feature, so here a card looks its row up from its target. */
function featureOf(name: HTMLElement): Feature {
  const feature = getFeature(name)
  if (!feature) throw new Error(`No feature is called ${name.textContent}`)
  return feature
}

async function copyId(target: HTMLElement): Promise<void> {
  // A message has its trigger's options, so it would look like a card.
  const message = { target, customClass: '', duration: 1500 }
  try {
    await navigator.clipboard.writeText(featureOf(target).id)
    bus.emit('show::tooltip', { ...message, content: 'Copied', variant: 'success' })
  } catch {
    bus.emit('show::tooltip', { ...message, content: 'Could not copy', variant: 'danger' })
  }
}
</script>

<template>
  <SiteHeader page="mini" @hide-all="bus.emit('hide::all')" />
  <main>
    <h1>{{ formatCount(rows.length * (browsers.length + 1)) }} triggers, on the mini entry</h1>
    <p class="muted">
      This page has only <code>vue-tipbus/mini</code> and its <code>popovers</code> feature. Hover,
      focus or tap a name for its card; each browser cell has a tooltip too, which a long press
      shows on a touch screen.
    </p>
    <DataCredit />
    <StatusLegend class="legend" />

    <!-- The cells have `data-tooltip`. One component gives every name its card. -->
    <TooltipTrigger
      tag="div"
      selector="[data-feature]"
      tap
      placement="right"
      custom-class="feature-card"
    >
      <FeatureTable v-model:sort="sort" :rows="rows" />
      <template #content="{ target, close }">
        <FeatureCard :feature="featureOf(target)" :details="details[featureOf(target).id]">
          <!-- Closing gives focus back to the name. -->
          <button @click="(close(), copyId(target))">Copy its id</button>
        </FeatureCard>
      </template>
    </TooltipTrigger>
  </main>
  <TooltipDisplay />
</template>

<style scoped>
main {
  max-width: var(--page-width);
  margin: auto;
  padding: 1.5rem var(--gutter) 1rem;
}

h1 + p {
  margin: 0;
}

.legend {
  display: inline-block;
  margin-block: 1.25rem 0.75rem;
}
</style>
