<script setup lang="ts">
const variants =
  'primary secondary success danger warning info light dark'.split(
    ' ',
  )
</script>

<template>
  <button
    v-for="variant in variants"
    :key="variant"
    v-tooltip.d0="{ variant, content: variant }"
    v-popover.bottom="{
      variant,
      title: variant,
      content: 'As a popover',
    }"
  >
    {{ variant }}
  </button>
</template>
