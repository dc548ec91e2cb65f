<script setup lang="ts">
import { browsers, type Feature } from 'virtual:web-features'
import { formatSupport } from './format'
import { notes, starred } from './marks'
import { columns, type Column, type Sort } from './sorting'
import StatusBadge from './StatusBadge.vue'

defineProps<{ rows: Feature[] }>()
const sort = defineModel<Sort>('sort', { required: true })

const directionOf = (column: Column): Sort['direction'] | undefined =>
  sort.value.column.id === column.id ? sort.value.direction : undefined

function sortBy(column: Column): void {
  const direction = directionOf(column) === 'ascending' ? 'descending' : 'ascending'
  sort.value = { column, direction }
}
</script>

<template>
  <div class="frame panel">
    <table aria-label="Web features, and the first browser versions to support them">
      <thead>
        <tr>
          <th
            v-for="column in columns"
            :key="column.id"
            scope="col"
            :class="column.id"
            :aria-sort="directionOf(column)"
          >
            <button @click="sortBy(column)">
              {{ column.title }}<span class="arrow" aria-hidden="true" />
            </button>
          </th>
        </tr>
      </thead>
      <tbody>
        <tr
          v-for="{ id, name, status, versions } in rows"
          :key="id"
          v-memo="[starred.has(id), notes.has(id)]"
        >
          <th scope="row" class="name">
            <span :data-feature="id" tabindex="0">{{ name }}</span>
            <span v-if="starred.has(id)" class="mark" role="img" aria-label="Starred">★</span>
            <span v-if="notes.has(id)" class="mark" role="img" aria-label="Has a note">✎</span>
          </th>
          <td class="status"><StatusBadge :status="status" /></td>
          <td
            v-for="(version, column) in versions"
            :key="column"
            :class="{ muted: !version }"
            :data-tooltip="formatSupport(browsers[column].name, version)"
          >
            {{ version ?? '–' }}
          </td>
        </tr>
      </tbody>
    </table>
    <p v-if="!rows.length" class="muted">No feature has such a name.</p>
  </div>
</template>

<style scoped>
.frame {
  overflow: clip;
}

table {
  width: 100%;
  min-width: 50rem;
  border-spacing: 0;
  table-layout: fixed;
  font-size: 0.875rem;
}

th,
td {
  padding: 0.4rem 0.25rem;
  border-bottom: 1px solid var(--line);
  text-align: center;
}

td {
  font-variant-numeric: tabular-nums;
  cursor: default;
}

thead th {
  position: sticky;
  top: var(--header-height);
  padding-top: 0;
  background: var(--sunken);
  color: var(--muted);
  font-size: 0.75rem;
  font-weight: 600;
  line-height: 1.25;
}

tbody tr {
  background: var(--surface);
}

tbody tr:hover {
  background: var(--sunken);
}

.name {
  width: 26%;
  padding-inline-start: 0.9rem;
  text-align: start;
}

.status {
  width: 8.5rem;
  text-align: start;
}

button {
  position: relative;
  width: 100%;
  min-height: 2.75rem;
  padding: 0.45rem 0;
  border: 0;
  background: none;
  color: inherit;
  text-align: inherit;
}

[aria-sort] button {
  color: var(--text);
}

.arrow {
  position: absolute;
  bottom: 0;
  inset-inline: 0;
  width: 9px;
  height: 5px;
  margin: auto;
  background: color-mix(in srgb, var(--muted) 35%, transparent);
  clip-path: polygon(0 100%, 50% 0, 100% 100%);
}

:is(.name, .status) .arrow {
  position: static;
  display: inline-block;
  margin-inline-start: 0.5em;
  vertical-align: middle;
}

[aria-sort] .arrow {
  background: var(--accent);
}

[aria-sort='descending'] .arrow {
  scale: 1 -1;
}

[data-feature] {
  display: inline-block;
  font-weight: 500;
  cursor: default;
  text-decoration: underline dotted var(--muted);
  text-underline-offset: 0.25em;
  overflow-wrap: anywhere;
}

:is(button, [data-feature]):hover {
  color: var(--accent);
}

.mark {
  margin-inline-start: 0.4em;
  color: var(--warn);
}

p {
  margin: 2rem;
  text-align: center;
}

/* On iOS, a long press would select the text or open the callout. */
@media (hover: none) {
  tbody {
    -webkit-touch-callout: none;
    -webkit-user-select: none;
    user-select: none;
  }
}

/* A table that scrolls sideways keeps its headings in view only if it also scrolls down itself. */
@media (width < 60rem) {
  .frame {
    max-height: max(12rem, 100dvh - var(--header-height) - var(--log-height) - 2rem);
    overflow: auto;
    isolation: isolate;
    scroll-padding: var(--headings-height) 0 0.5rem 9rem;
  }

  .frame:has(thead:focus-within) {
    scroll-padding-top: 0;
  }

  thead th {
    top: 0;
    z-index: 1;
  }

  .name {
    position: sticky;
    left: 0;
    width: 9rem;
    border-right: 1px solid var(--line);
  }

  thead .name {
    z-index: 2;
  }

  tbody .name {
    background: inherit;
  }

  .status {
    padding-inline-start: 0.5rem;
  }
}
</style>
