<template>
  <button v-tooltip="{ content: '24 pixels away', distance: 24 }">
    Far
  </button>
  <button
    v-tooltip="{
      content: 'Close, with no arrow',
      distance: 2,
      arrow: false,
    }"
  >
    Near
  </button>
</template>
