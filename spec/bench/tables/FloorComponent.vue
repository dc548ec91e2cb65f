<script setup>
import { h } from 'vue'
import HintCard from '../page/HintCard.vue'

defineProps({ rows: Array })

const BareTrigger = {
  setup:
    (_, { slots }) =>
    () =>
      h('span', slots.target()),
}
</script>

<template>
  <table>
    <tbody>
      <tr v-for="row in rows" :key="row.id">
        <td>
          <BareTrigger>
            <template #target>{{ row.name }}</template>
            <template #content><HintCard :text="row.nameHint" /></template>
          </BareTrigger>
        </td>
        <td>
          <BareTrigger>
            <template #target>{{ row.owner }}</template>
            <template #content><HintCard :text="row.ownerHint" /></template>
          </BareTrigger>
        </td>
        <td>
          <BareTrigger>
            <template #target>{{ row.state }}</template>
            <template #content><HintCard :text="row.stateHint" /></template>
          </BareTrigger>
        </td>
      </tr>
    </tbody>
  </table>
</template>
