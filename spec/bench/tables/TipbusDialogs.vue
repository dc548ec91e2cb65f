<script setup>
import TipbusEditor from '../page/TipbusEditor.vue'

defineProps({ rows: Array })
</script>

<template>
  <div v-for="row in rows" :key="row.id">{{ row.name }} <TipbusEditor /></div>
</template>
