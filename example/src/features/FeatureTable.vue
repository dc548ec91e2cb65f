<script setup lang="ts">
import { browsers, type Feature } from 'virtual:web-features'
import { formatSupport } from './format'
import { notes, starred } from './marks'
import StatusBadge from './StatusBadge.vue'

defineProps<{ rows: Feature[] }>()
</script>

<template>
  <div class="frame panel">
    <table aria-label="Web features, and the first browser versions to support them">
      <thead>
        <tr>
          <th scope="col" class="name">Feature</th>
          <th scope="col" class="status">Baseline</th>
          <th v-for="{ id, name } in browsers" :key="id" scope="col">{{ name }}</th>
        </tr>
      </thead>
      <tbody>
        <tr
          v-for="{ id, name, status, versions } in rows"
          :key="id"
          v-memo="[starred.has(id), notes.has(id)]"
        >
          <th scope="row" class="name">
            <button :data-feature="id">{{ name }}</button>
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
  min-width: 54rem;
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
  background: var(--sunken);
  color: var(--muted);
  font-size: 0.75rem;
  font-weight: 600;
  line-height: 1.25;
}

tbody tr:hover {
  background: var(--sunken);
}

.name {
  width: 30%;
  padding-inline-start: 0.9rem;
  text-align: start;
}

.status {
  width: 8.5rem;
  text-align: start;
}

button {
  padding: 0;
  border: 0;
  background: none;
  font-weight: 500;
  text-align: start;
  text-decoration: underline dotted var(--muted);
  text-underline-offset: 0.25em;
  overflow-wrap: anywhere;
}

button:hover {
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

@media (width < 60rem) {
  .frame {
    overflow: auto;
  }

  table {
    min-width: 48rem;
  }

  thead th {
    position: static;
  }

  .name {
    width: 11rem;
  }
}
</style>
