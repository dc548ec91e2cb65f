<template>
  <button v-tooltip="{ content: 'At once', delay: 0 }">
    None
  </button>
  <button v-tooltip="'After half a second'">Default</button>
  <button
    v-tooltip="{
      content: 'Slow to go',
      delay: { show: 0, hide: 1500 },
    }"
  >
    Lingering
  </button>
</template>
