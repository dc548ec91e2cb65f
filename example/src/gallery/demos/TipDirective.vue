<template>
  <button v-tooltip="'A string'">Value</button>
  <button v-tooltip.bottom.d0.v-success="'Below, at once'">
    Modifiers
  </button>
  <button v-tooltip="{ content: 'An object', placement: 'left' }">
    Object
  </button>
  <button v-tooltip title="From the title attribute">
    Title
  </button>
</template>
