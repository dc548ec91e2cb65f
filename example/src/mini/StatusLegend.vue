<script setup lang="ts">
import StatusBadge from '../features/StatusBadge.vue'
</script>

<template>
  <!-- The `popovers` feature registers this component. -->
  <PopoverTrigger title="Baseline" placement="bottom-start">
    <button>What is Baseline?</button>
    <template #content="{ close }">
      <dl>
        <dt><StatusBadge status="widely" /></dt>
        <dd>It has worked in every major browser for 30 months or more.</dd>
        <dt><StatusBadge status="newly" /></dt>
        <dd>It works in the latest version of every major browser.</dd>
        <dt><StatusBadge status="limited" /></dt>
        <dd>It is missing from a major browser, or its use is discouraged.</dd>
      </dl>
      <button @click="close">Close</button>
    </template>
  </PopoverTrigger>
</template>

<style scoped>
dl {
  margin: 0;
}

dd {
  margin: 0.25rem 0 0.75rem;
}
</style>
