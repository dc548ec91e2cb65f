<template>
  <button
    v-tooltip="{ content: 'Saves a draft', customClass: 'white' }"
  >
    White
  </button>
  <button
    v-tooltip="{
      content: 'Cannot be undone',
      customClass: 'white',
      variant: 'danger',
    }"
  >
    With a variant
  </button>
</template>

<style>
/* On :root, these would colour every tooltip. */
.white {
  --tipbus-tooltip-background: white;
  --tipbus-tooltip-color: #222;
}
</style>
