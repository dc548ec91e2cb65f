<template>
  <button v-tooltip="'You can select this text'">
    Interactive
  </button>
  <button
    v-tooltip="{
      content: 'Clicks pass through',
      interactive: false,
    }"
  >
    Not interactive
  </button>
</template>
