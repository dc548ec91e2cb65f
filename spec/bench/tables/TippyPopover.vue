<script setup>
import { Tippy } from 'vue-tippy'
import SmallForm from '../page/SmallForm.vue'
import FloorTitle from './FloorTitle.vue'

defineProps({ rows: Array })
</script>

<template>
  <Tippy trigger="click" placement="bottom" interactive :duration="150">
    <button class="opener">Edit</button>
    <template #content="{ hide }"><SmallForm @done="hide" /></template>
  </Tippy>
  <FloorTitle :rows="rows" />
</template>
