<script setup lang="ts">
import { features } from 'virtual:web-features'
import { onUnmounted, ref } from 'vue'
import { bus } from 'vue-tipbus'
import { formatMonth } from './format'
import { growthOf } from './growth'

const ID = 'chart-cursor'
const points = growthOf(features)
const last = points.length - 1

// Both run from 0 to 1 across the plot.
const xOf = (index: number): number => index / last
const yOf = (index: number): number => 1 - points[index].total / points[last].total
const line = points.map((_, index) => `${xOf(index)},${yOf(index)}`).join(' ')

const cursor = ref<number>()

function point(event: PointerEvent): void {
  const { x, y, width, height } = (event.currentTarget as Element).getBoundingClientRect()
  const index = Math.min(last, Math.max(0, Math.round(((event.clientX - x) / width) * last)))
  const { month, total } = points[index]
  cursor.value = index
  // There is no element to point at. Each request with this id moves and refills the same tip.
  bus.emit('show::tooltip', {
    id: ID,
    content: `${formatMonth(month)}: ${total} features`,
    rect: { x: x + xOf(index) * width, y: y + yOf(index) * height - 4 },
    interactive: false,
  })
}

function leave(): void {
  if (cursor.value !== undefined) bus.emit('hide::tooltip', ID)
  cursor.value = undefined
}

onUnmounted(leave)
</script>

<template>
  <figure class="panel">
    <figcaption>Features that work in every major browser</figcaption>
    <div class="plot" @pointerdown="point" @pointermove="point" @pointerleave="leave">
      <svg
        viewBox="0 0 1 1"
        preserveAspectRatio="none"
        role="img"
        :aria-label="`Rises from ${points[0].total} to ${points[last].total}`"
      >
        <polygon :points="`0,1 ${line} 1,1`" />
        <polyline :points="line" />
      </svg>
      <span
        v-if="cursor !== undefined"
        class="dot"
        :style="{ left: `${xOf(cursor) * 100}%`, top: `${yOf(cursor) * 100}%` }"
      />
    </div>
    <div class="axis muted">
      <span>{{ formatMonth(points[0].month) }}</span>
      <span>{{ formatMonth(points[last].month) }}</span>
    </div>
  </figure>
</template>

<style scoped>
figure {
  margin: 0;
  padding: 0.7rem 0.9rem 0.5rem;
}

figcaption {
  font-size: 0.8125rem;
  font-weight: 600;
}

.plot {
  position: relative;
  height: 5.5rem;
  margin-block: 0.5rem 0.25rem;
  cursor: crosshair;
  touch-action: pan-y;
}

svg {
  display: block;
  width: 100%;
  height: 100%;
  overflow: visible;
}

polygon {
  fill: var(--accent);
  opacity: 0.14;
}

polyline {
  fill: none;
  stroke: var(--accent);
  stroke-width: 2;
  vector-effect: non-scaling-stroke;
}

.dot {
  position: absolute;
  width: 10px;
  height: 10px;
  border: 2px solid var(--surface);
  border-radius: 50%;
  background: var(--accent);
  translate: -50% -50%;
  pointer-events: none;
}

.axis {
  display: flex;
  justify-content: space-between;
  font-size: 0.75rem;
}
</style>
