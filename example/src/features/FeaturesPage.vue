<script setup lang="ts">
import { browsers, features, type Feature } from 'virtual:web-features'
import type { Details } from 'virtual:web-features/details'
import { computed, ref, useTemplateRef } from 'vue'
import { confirmDialog } from 'vue-tipbus'
import BaselineChart from './BaselineChart.vue'
import FeatureCard from './FeatureCard.vue'
import FeatureTable from './FeatureTable.vue'
import { formatCount } from './format'
import { remove, removed } from './marks'
import NoteModal from './NoteModal.vue'

const byId = new Map(features.map((feature) => [feature.id, feature]))
const getFeature = (name: HTMLElement): Feature | undefined => byId.get(name.dataset.feature ?? '')
const triggersPerRow = browsers.length + 1

const search = useTemplateRef('search')
const noteModal = useTemplateRef('noteModal')
const query = ref('')

const rows = computed(() => {
  const text = query.value.trim().toLowerCase()
  return features.filter(
    ({ id, name }) => !removed.has(id) && `${name} ${id}`.toLowerCase().includes(text),
  )
})

/** The descriptions are most of the data, so they are fetched when the first card needs one. */
async function loadDetails({ item }: { item: Feature }): Promise<Details> {
  const { details } = await import('virtual:web-features/details')
  return details[item.id]
}

async function askToRemove({ id, name }: Feature, target: HTMLElement): Promise<void> {
  const confirmed = await confirmDialog(`“${name}” will leave the table, with its star and note.`, {
    title: 'Remove this row?',
    okTitle: 'Remove',
    okVariant: 'danger',
    centered: true,
    returnFocus: target,
  })
  if (!confirmed) return
  remove(id)
  search.value?.focus({ preventScroll: true })
}
</script>

<template>
  <div class="intro">
    <div>
      <h1>{{ formatCount(features.length * triggersPerRow) }} triggers, one display</h1>
      <p class="muted">
        Hover, focus or tap a name for its card; each browser cell has a tooltip too. No row owns a
        popup, a timer or a listener. The <a href="#gallery">gallery</a> has every option of
        tooltips and popovers, and modals too.
      </p>
      <p class="credit muted">
        Data: <a href="https://github.com/web-platform-dx/web-features">web-features</a> and its
        contributors, under <a href="https://www.apache.org/licenses/LICENSE-2.0">Apache-2.0</a>.
      </p>
    </div>
    <BaselineChart />
  </div>

  <div class="toolbar">
    <input
      ref="search"
      v-model="query"
      type="search"
      aria-label="Search features"
      placeholder="Search features"
    />
    <span class="muted" role="status">
      {{ formatCount(rows.length) }} of {{ formatCount(features.length) }} features
    </span>
    <button v-if="removed.size" @click="removed.clear()">Restore {{ removed.size }} removed</button>
  </div>

  <!-- One component gives every row its card. A touch screen has no hover, hence `click`. -->
  <TooltipTrigger
    tag="div"
    selector="[data-feature]"
    :get-item="getFeature"
    :load-data="loadDetails"
    prefetch
    triggers="hover focus click"
    placement="right"
    :fallback-placement="['bottom', 'top']"
    custom-class="feature-card"
  >
    <FeatureTable :rows="rows" />
    <template #content="{ item, data, target, close }">
      <FeatureCard
        :feature="item"
        :details="data"
        @note="(close(), noteModal?.edit(item, target))"
        @remove="(close(), askToRemove(item, target))"
      />
    </template>
  </TooltipTrigger>

  <NoteModal ref="noteModal" />
</template>

<style scoped>
.intro {
  display: grid;
  gap: 1rem 2rem;
  align-items: start;
}

p {
  margin: 0.5rem 0 0;
}

.credit {
  font-size: 0.8125rem;
}

.toolbar {
  display: flex;
  flex-wrap: wrap;
  gap: 0.5rem 1rem;
  align-items: center;
  margin-block: 1.25rem 0.75rem;
}

input {
  flex: 1 1 12rem;
  min-width: 0;
  max-width: 20rem;
  font-size: 1rem;
}

@media (min-width: 48rem) {
  .intro {
    grid-template-columns: 1fr 21rem;
  }
}
</style>
