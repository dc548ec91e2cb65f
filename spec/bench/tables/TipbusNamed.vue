<script setup>
import { vTooltip } from 'vue-tipbus'

defineProps({ rows: Array })
</script>

<template>
  <div class="grid">
    <span
      v-for="{ id, nameHint } in rows"
      :key="id"
      v-tooltip="{ id: `tip-${id}`, content: nameHint }"
      >{{ id }}</span
    >
  </div>
</template>
