<script setup>
import { Tooltip } from 'floating-vue'
import HintCard from '../page/HintCard.vue'

defineProps({ rows: Array })
</script>

<template>
  <table>
    <tbody>
      <tr v-for="row in rows" :key="row.id">
        <td>
          <Tooltip>
            <span>{{ row.name }}</span>
            <template #popper><HintCard :text="row.nameHint" /></template>
          </Tooltip>
        </td>
        <td>
          <Tooltip>
            <span>{{ row.owner }}</span>
            <template #popper><HintCard :text="row.ownerHint" /></template>
          </Tooltip>
        </td>
        <td>
          <Tooltip>
            <span>{{ row.state }}</span>
            <template #popper><HintCard :text="row.stateHint" /></template>
          </Tooltip>
        </td>
      </tr>
    </tbody>
  </table>
</template>
