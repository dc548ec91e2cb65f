<script setup>
import RekaEditor from '../page/RekaEditor.vue'
import FloorTitle from './FloorTitle.vue'

defineProps({ rows: Array })
</script>

<template>
  <RekaEditor />
  <FloorTitle :rows="rows" />
</template>
