<template>
  <button
    v-tooltip="{
      content: 'Round and slow',
      customClass: 'grape',
    }"
  >
    Class
  </button>
  <button v-tooltip="{ content: 'No fade', animation: false }">
    No animation
  </button>
</template>

<style>
.grape {
  --tipbus-background: #6d28d9;
  --tipbus-radius: 1rem;
  --tipbus-gap: 14px;
  --tipbus-duration: 0.6s;
}
</style>
