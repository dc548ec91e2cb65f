<script setup lang="ts">
import { browsers, features, type Feature } from 'virtual:web-features'
import { computed, ref, shallowRef, useTemplateRef } from 'vue'
import { confirmDialog } from 'vue-tipbus'
import BaselineChart from './BaselineChart.vue'
import DataCredit from './DataCredit.vue'
import { loadDetails } from './details'
import FeatureCard from './FeatureCard.vue'
import FeatureTable from './FeatureTable.vue'
import { formatCount } from './format'
import { notes, remove, removed, starred, toggleStar } from './marks'
import NoteModal from './NoteModal.vue'
import { getFeature, listed } from './rows'
import { columns, sorted, type Sort } from './sorting'

const triggersPerRow = browsers.length + 1

const search = useTemplateRef('search')
const count = useTemplateRef('count')
const noteModal = useTemplateRef('noteModal')
const query = ref('')
const sort = shallowRef<Sort>({ column: columns[0], direction: 'ascending' })

const inOrder = computed(() => sorted(listed.value, sort.value))
const rows = computed(() => {
  const text = query.value.trim().toLowerCase()
  return inOrder.value.filter(({ id, name }) => `${name} ${id}`.toLowerCase().includes(text))
})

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

function restore(): void {
  removed.clear()
  // The button is about to go. Focusing the search field would open a phone's keyboard.
  count.value?.focus()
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
      <DataCredit />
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
    <span ref="count" class="muted" role="status" tabindex="-1">
      {{ formatCount(rows.length) }} of {{ formatCount(features.length) }} features
    </span>
    <button v-if="removed.size" @click="restore">Restore {{ removed.size }} removed</button>
  </div>

  <!-- One component gives every row its card. -->
  <TooltipTrigger
    tag="div"
    selector="[data-feature]"
    :get-item="getFeature"
    :load-data="loadDetails"
    prefetch
    tap
    placement="right"
    :fallback-placement="['bottom', 'top']"
    custom-class="feature-card"
  >
    <FeatureTable v-model:sort="sort" :rows="rows" />
    <template #content="{ item, data, target, close }">
      <FeatureCard :feature="item" :details="data">
        <button @click="toggleStar(item.id)">
          {{ starred.has(item.id) ? '★ Unstar' : '☆ Star' }}
        </button>
        <button @click="(close(), noteModal?.edit(item, target))">
          {{ notes.has(item.id) ? 'Edit' : 'Add' }} note…
        </button>
        <button v-if="notes.has(item.id)" @click="(close(), askToDeleteNote(item, target))">
          Delete note…
        </button>
        <button class="error" @click="(close(), askToRemove(item, target))">Remove…</button>
      </FeatureCard>
    </template>
    <template #loading="{ item }">
      <FeatureCard :feature="item"><span class="muted">Loading its description…</span></FeatureCard>
    </template>
    <template #error="{ item, retry }">
      <FeatureCard :feature="item">
        <span class="error">Its description did not load.</span>
        <button @click="retry">Try again</button>
      </FeatureCard>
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
