<script setup>
import TipbusEditor from '../page/TipbusEditor.vue'
import FloorTitle from './FloorTitle.vue'

defineProps({ rows: Array })
</script>

<template>
  <TipbusEditor />
  <FloorTitle :rows="rows" />
</template>
