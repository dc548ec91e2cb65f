<script setup>
defineProps({ rows: Array })
</script>

<template>
  <div class="grid">
    <span v-for="row in rows" :key="row.id" :data-tooltip="row.nameHint">{{ row.id }}</span>
  </div>
</template>
