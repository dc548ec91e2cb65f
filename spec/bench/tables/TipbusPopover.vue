<script setup>
import { PopoverTrigger } from 'vue-tipbus'
import SmallForm from '../page/SmallForm.vue'
import FloorTitle from './FloorTitle.vue'

defineProps({ rows: Array })
</script>

<template>
  <PopoverTrigger placement="bottom">
    <button class="opener">Edit</button>
    <template #content="{ close }"><SmallForm @done="close" /></template>
  </PopoverTrigger>
  <FloorTitle :rows="rows" />
</template>
