<script setup>
import { TooltipTrigger } from 'vue-tipbus'
import HintCard from '../page/HintCard.vue'

defineProps({ rows: Array })
</script>

<template>
  <TooltipTrigger tag="div" selector="[data-card]">
    <template #target>
      <table>
        <tbody>
          <tr v-for="row in rows" :key="row.id">
            <td>
              <span :data-card="row.nameHint">{{ row.name }}</span>
            </td>
            <td>
              <span :data-card="row.ownerHint">{{ row.owner }}</span>
            </td>
            <td>
              <span :data-card="row.stateHint">{{ row.state }}</span>
            </td>
          </tr>
        </tbody>
      </table>
    </template>
    <template #content="{ target }"><HintCard :text="target.dataset.card" /></template>
  </TooltipTrigger>
</template>
