<script setup lang="ts">
import { browsers, features, type Feature } from 'virtual:web-features'
import { computed, shallowRef } from 'vue'
import { bus, TooltipDisplay, TooltipTrigger } from 'vue-tipbus/mini'
import FeatureTable from '../features/FeatureTable.vue'
import { formatCount } from '../features/format'
import { columns, sorted, type Sort } from '../features/sorting'
import SiteHeader from '../shell/SiteHeader.vue'
import MiniCard from './MiniCard.vue'

const byId = new Map(features.map((feature) => [feature.id, feature]))
const featureOf = (name: HTMLElement): Feature => byId.get(name.dataset.feature!)!

const sort = shallowRef<Sort>({ column: columns[0], direction: 'ascending' })
const rows = computed(() => sorted(features, sort.value))

async function copyId(target: HTMLElement): Promise<void> {
  const message = await navigator.clipboard.writeText(featureOf(target).id).then(
    () => ({ content: 'Copied', variant: 'success' }),
    () => ({ content: 'The browser did not allow copying', variant: 'danger' }),
  )
  bus.emit('show::tooltip', { target, ...message, customClass: '', duration: 1500 })
}
</script>

<template>
  <SiteHeader page="mini" @hide-all="bus.emit('hide::all')" />
  <main>
    <h1>{{ formatCount(features.length * (browsers.length + 1)) }} triggers on 7 kB</h1>
    <p class="muted">
      This page has only <code>vue-tipbus/mini</code>. Hover, focus or long-press a name for its
      card, and a browser cell for its hint. Data:
      <a href="https://github.com/web-platform-dx/web-features">web-features</a> and its
      contributors, under <a href="https://www.apache.org/licenses/LICENSE-2.0">Apache-2.0</a>.
    </p>

    <!-- The cells have `data-tooltip`. One component gives every name its card. -->
    <TooltipTrigger tag="div" selector="[data-feature]" placement="right" custom-class="mini-card">
      <FeatureTable v-model:sort="sort" :rows="rows" />
      <template #content="{ target }">
        <MiniCard :feature="featureOf(target)" @copy="copyId(target)" />
      </template>
    </TooltipTrigger>
  </main>
  <TooltipDisplay />
</template>

<style scoped>
main {
  max-width: var(--page-width);
  margin: auto;
  padding: 1.5rem var(--gutter) 5rem;
}

p {
  margin: 0 0 1.25rem;
}
</style>
