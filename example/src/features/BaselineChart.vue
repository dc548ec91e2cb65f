<script setup lang="ts">
import { features } from 'virtual:web-features'
import { computed, ref } from 'vue'
import { formatMonth } from './format'
import { growthOf } from './growth'

const points = growthOf(features)
const last = points.length - 1

// Both run from 0 to 1 across the plot.
const xOf = (index: number): number => index / last
const yOf = (index: number): number => 1 - points[index].total / points[last].total
const line = points.map((_, index) => `${xOf(index)},${yOf(index)}`).join(' ')

const cursor = ref(last)
const isShown = ref(false)
const label = computed(() => {
  const { month, total } = points[cursor.value]
  return `${formatMonth(month)}: ${total} features`
})

const clamp = (index: number): number => Math.min(last, Math.max(0, index))

/** Also shows the tip, which a finger's tap does not, and which Escape may have closed. */
function moveTo(index: number): void {
  cursor.value = clamp(index)
  isShown.value = true
}

let isSwiping = false

function follow(event: PointerEvent): void {
  isSwiping = event.pointerType === 'touch'
  moveTo(indexAt(event))
}

/** A finger leaves when it lifts, and when its swipe becomes a scroll. */
function endSwipe(): void {
  if (isSwiping) isShown.value = false
  isSwiping = false
}

function indexAt({ currentTarget, clientX }: MouseEvent): number {
  const { x, width } = (currentTarget as Element).getBoundingClientRect()
  return clamp(Math.round(((clientX - x) / width) * last))
}

/** It reads `cursor`, so the tip moves whenever that does. */
function getAnchorRect(plot: HTMLElement): { x: number; y: number } {
  const { x, y, width, height } = plot.getBoundingClientRect()
  return { x: x + xOf(cursor.value) * width, y: y + yOf(cursor.value) * height - 4 }
}
</script>

<template>
  <figure class="panel">
    <figcaption id="chart-caption">Features that work in every major browser</figcaption>
    <TooltipTrigger
      id="chart-cursor"
      v-model:show="isShown"
      tag="div"
      class="plot"
      :content="label"
      :get-anchor-rect="getAnchorRect"
      :delay="0"
      :interactive="false"
      role="slider"
      tabindex="0"
      aria-labelledby="chart-caption"
      :aria-valuemax="last"
      :aria-valuenow="cursor"
      :aria-valuetext="label"
      @pointerdown="cursor = indexAt($event)"
      @click="moveTo(indexAt($event))"
      @pointermove="follow"
      @pointerleave="endSwipe"
      @keydown.left.down.prevent="moveTo(cursor - 1)"
      @keydown.right.up.prevent="moveTo(cursor + 1)"
      @keydown.home.prevent="moveTo(0)"
      @keydown.end.prevent="moveTo(last)"
    >
      <svg viewBox="0 0 1 1" preserveAspectRatio="none">
        <polygon :points="`0,1 ${line} 1,1`" />
        <polyline :points="line" />
      </svg>
      <span
        v-if="isShown"
        class="dot"
        :style="{ left: `${xOf(cursor) * 100}%`, top: `${yOf(cursor) * 100}%` }"
      />
    </TooltipTrigger>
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
