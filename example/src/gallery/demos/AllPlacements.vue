<script setup lang="ts">
import type { Placement } from 'vue-tipbus'

const placements: Placement[][] = [
  ['top', 'top-start', 'top-end', 'topleft', 'topright'],
  [
    'right',
    'right-start',
    'right-end',
    'righttop',
    'rightbottom',
  ],
  [
    'bottom',
    'bottom-start',
    'bottom-end',
    'bottomleft',
    'bottomright',
  ],
  ['left', 'left-start', 'left-end', 'lefttop', 'leftbottom'],
  ['auto'],
]
</script>

<template>
  <button
    v-for="placement in placements.flat()"
    :key="placement"
    v-popover.hover.focus.d0.noninteractive="{
      placement,
      title: placement,
      content: 'Flips if it must.',
    }"
  >
    {{ placement }}
  </button>
</template>
