<script setup lang="ts">
import { browsers, features, type Feature } from 'virtual:web-features'
import type { Details } from 'virtual:web-features/details'
import { computed, ref, shallowRef, useTemplateRef } from 'vue'
import { confirmDialog } from 'vue-tipbus'
import BaselineChart from './BaselineChart.vue'
import FeatureCard from './FeatureCard.vue'
import FeatureTable from './FeatureTable.vue'
import { formatCount } from './format'
import { isStored, notes, remove, removed } from './marks'
import NoteModal from './NoteModal.vue'
import { columns, sorted, type Sort } from './sorting'

const byId = new Map(features.map((feature) => [feature.id, feature]))
const getFeature = (name: HTMLElement): Feature | undefined => byId.get(name.dataset.feature ?? '')
const triggersPerRow = browsers.length + 1

const search = useTemplateRef('search')
const noteModal = useTemplateRef('noteModal')
const query = ref('')
const sort = shallowRef<Sort>({ column: columns[0], direction: 'ascending' })

const inOrder = computed(() => sorted(features, sort.value))
const rows = computed(() => {
  const text = query.value.trim().toLowerCase()
  return inOrder.value.filter(
    ({ id, name }) => !removed.has(id) && `${name} ${id}`.toLowerCase().includes(text),
  )
})

/** The descriptions are most of the data, so they are fetched when the first card needs one. */
async function loadDetails({ item }: { item: Feature }): Promise<Details> {
  const { details } = await import('virtual:web-features/details')
  return details[item.id]
}

async function askToDeleteNote({ id, name }: Feature, target: HTMLElement): Promise<void> {
  const confirmed = await confirmDialog(`Delete your note on “${name}”?`, {
    okTitle: 'Delete',
    okVariant: 'danger',
    centered: true,
    returnFocus: target,
  })
  if (confirmed) notes.delete(id)
}

/** Where the keyboard goes on from once a row has gone. */
function neighbourOf(name: HTMLElement): HTMLElement | null {
  const row = name.closest('tr')
  const neighbour = row?.nextElementSibling ?? row?.previousElementSibling
  return neighbour?.querySelector('[data-feature]') ?? search.value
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
  neighbourOf(target)?.focus()
  remove(id)
}
</script>

<template>
  <div class="intro">
    <div>
      <h1>{{ formatCount(features.length * triggersPerRow) }} triggers, one display</h1>
      <p class="muted">
        Hover, focus or tap a name for its card; each browser cell has a tooltip too, which a long
        press shows on a touch screen. No row owns a popup, a timer or a listener. The
        <a href="#gallery">gallery</a> has every option of tooltips and popovers, and modals too.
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
    <span v-if="!isStored" class="error" role="alert">
      This browser cannot store your changes, so a reload will erase them.
    </span>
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
    <FeatureTable v-model:sort="sort" :rows="rows" />
    <template #content="{ item, data, target, close }">
      <FeatureCard
        :feature="item"
        :details="data"
        @note="(close(), noteModal?.edit(item, target))"
        @delete-note="(close(), askToDeleteNote(item, target))"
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
