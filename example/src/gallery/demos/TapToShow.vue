<template>
  <abbr v-tooltip.tap="'Cascading Style Sheets'" tabindex="0"
    >CSS</abbr
  >
  <button
    v-tooltip="{ content: 'Prices include tax', tap: true }"
    aria-label="About prices"
  >
    Info
  </button>
</template>

<style scoped>
abbr {
  text-decoration: underline dotted;
}
</style>
