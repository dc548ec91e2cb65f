<script setup lang="ts">
import { shallowRef } from 'vue'
import { useBus, type Events } from 'vue-tipbus'
import { describePayload } from './describePayload'

interface Entry {
  key: number
  name: string
  detail: string
  isCommand: boolean
}

const COMMANDS: (keyof Events)[] = [
  ...(['show', 'toggle', 'hide', 'enable', 'disable'] as const).flatMap(
    (verb) => [`${verb}::tooltip`, `${verb}::popover`] as const,
  ),
  'show::modal',
  'toggle::modal',
  'hide::modal',
  'hide::all',
]
const LENGTH = 30
const hasRoom = matchMedia('(min-width: 75rem)').matches

// Only this component reads the entries, so an event renders nothing else.
const entries = shallowRef<Entry[]>([])
let key = 0

function add(name: string, payload: unknown, isCommand: boolean): void {
  const entry = { key: key++, name, detail: describePayload(payload), isCommand }
  entries.value = [entry, ...entries.value].slice(0, LENGTH)
}

// mitt calls `*` handlers last, when the display has already answered a command with a notice.
// By name, and before the display has subscribed, the log hears each command first.
for (const name of COMMANDS) useBus(name, (payload) => add(name, payload, true))
useBus('*', (name, payload) => COMMANDS.includes(name) || add(name, payload, false))
</script>

<template>
  <aside class="bus-log panel" aria-label="Bus events">
    <details :open="hasRoom">
      <summary>
        On the bus <code class="latest muted">{{ entries[0]?.name }}</code>
      </summary>
      <p class="muted">
        <span class="command">Commands</span> ask, <span class="notice">notices</span> tell.
      </p>
      <ol tabindex="0" aria-label="Events, newest first">
        <li v-for="entry in entries" :key="entry.key">
          <code :class="entry.isCommand ? 'command' : 'notice'">{{ entry.name }}</code>
          {{ entry.detail }}
        </li>
        <li v-if="!entries.length">Nothing yet. Point at something.</li>
      </ol>
    </details>
  </aside>
</template>

<style>
/* Where the log lies over the page, the page leaves room for it. */
@media (width < 75rem) {
  :root:has(.bus-log) {
    --log-height: 3rem;
  }

  :root:has(.bus-log > [open]) {
    --log-height: 14rem;
  }
}
</style>

<style scoped>
aside {
  position: sticky;
  top: calc(var(--header-height) + 1.5rem);
  z-index: 3;
}

summary {
  padding: 0.6rem 0.9rem;
  font-weight: 600;
  cursor: pointer;
}

[open] .latest {
  display: none;
}

.latest {
  margin-inline-start: 0.5rem;
}

p,
ol {
  margin: 0;
  padding: 0 0.9rem 0.6rem;
  font-size: 0.8125rem;
}

ol {
  /* A new line lays out this box alone. */
  contain: strict;
  height: min(34rem, 100vh - 13rem);
  padding-top: 0.5rem;
  overflow: auto;
  border-top: 1px solid var(--line);
  color: var(--muted);
}

li {
  overflow: hidden;
  line-height: 1.75;
  text-overflow: ellipsis;
  white-space: nowrap;
}

.command {
  color: var(--accent);
}

.notice {
  color: var(--good);
}

@media (width < 75rem) {
  aside {
    position: fixed;
    inset: auto 0 0;
    border-width: 1px 0 0;
    border-radius: 0;
  }

  ol {
    height: 9rem;
  }
}
</style>
