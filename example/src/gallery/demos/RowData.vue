<script setup lang="ts">
import { ref } from 'vue'

const orders = ref([{ number: 7 }, { number: 8 }, { number: 9 }])
let hasFailed = false

const getOrder = (row: HTMLElement) =>
  orders.value[Number(row.dataset.index)]

// A slow source, which fails once for order 9.
async function loadStatus({
  item,
}: {
  item: { number: number }
}) {
  await new Promise((resolve) => setTimeout(resolve, 800))
  if (item.number !== 9 || hasFailed) return 'on its way'
  hasFailed = true
  throw new Error('No answer')
}
</script>

<template>
  <PopoverTrigger
    tag="div"
    selector="[data-index]"
    :get-item="getOrder"
    :get-item-key="(order) => order.number"
    :load-data="loadStatus"
    placement="bottom"
    style="display: flex; gap: 0.6rem"
  >
    <button
      v-for="({ number }, index) in orders"
      :key="number"
      :data-index="index"
    >
      Order {{ number }}
    </button>
    <template #content="{ item, data }">
      Order {{ item.number }} is {{ data }}.
      <button @click="orders.reverse()">Reverse the list</button>
    </template>
    <template #loading>Loading…</template>
    <template #error="{ retry }">
      That failed. <button @click="retry">Try again</button>
    </template>
  </PopoverTrigger>
</template>
