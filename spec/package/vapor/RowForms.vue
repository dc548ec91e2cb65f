<script setup vapor>
import { state } from './state.js'

const getRow = (cell) => state.rows[cell.dataset.index]
const loadOrders = async ({ item }) => [item.id, item.id]
</script>

<template>
  <PopoverTrigger tag="p" selector="[data-index]" :get-item="getRow" :load-data="loadOrders">
    <button v-for="(_, index) in state.rows" :id="`row-${index}`" :key="index" :data-index="index">
      Row
    </button>
    <template #content="{ item, data }">
      <div>{{ item.name }} has {{ data.length }}<input id="draft" /></div>
    </template>
  </PopoverTrigger>
</template>
