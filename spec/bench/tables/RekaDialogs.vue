<script setup>
import RekaEditor from '../page/RekaEditor.vue'

defineProps({ rows: Array })
</script>

<template>
  <div v-for="row in rows" :key="row.id">{{ row.name }} <RekaEditor /></div>
</template>
