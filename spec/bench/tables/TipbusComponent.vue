<script setup>
import { TooltipTrigger } from 'vue-tipbus'
import HintCard from '../page/HintCard.vue'

defineProps({ rows: Array })
</script>

<template>
  <table>
    <tbody>
      <tr v-for="row in rows" :key="row.id">
        <td>
          <TooltipTrigger>
            <template #target>{{ row.name }}</template>
            <template #content><HintCard :text="row.nameHint" /></template>
          </TooltipTrigger>
        </td>
        <td>
          <TooltipTrigger>
            <template #target>{{ row.owner }}</template>
            <template #content><HintCard :text="row.ownerHint" /></template>
          </TooltipTrigger>
        </td>
        <td>
          <TooltipTrigger>
            <template #target>{{ row.state }}</template>
            <template #content><HintCard :text="row.stateHint" /></template>
          </TooltipTrigger>
        </td>
      </tr>
    </tbody>
  </table>
</template>
