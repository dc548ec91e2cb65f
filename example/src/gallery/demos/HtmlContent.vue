<script setup lang="ts">
const markup = 'Water is <b>H<sub>2</sub>O</b>'
</script>

<template>
  <button v-tooltip="markup">As text</button>
  <button v-tooltip.html="markup">As markup</button>
</template>
