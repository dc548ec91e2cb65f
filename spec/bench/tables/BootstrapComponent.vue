<script setup>
import { BTooltip } from 'bootstrap-vue-next'
import HintCard from '../page/HintCard.vue'

defineProps({ rows: Array })
</script>

<template>
  <table>
    <tbody>
      <tr v-for="row in rows" :key="row.id">
        <td>
          <BTooltip lazy>
            <template #target
              ><span>{{ row.name }}</span></template
            >
            <HintCard :text="row.nameHint" />
          </BTooltip>
        </td>
        <td>
          <BTooltip lazy>
            <template #target
              ><span>{{ row.owner }}</span></template
            >
            <HintCard :text="row.ownerHint" />
          </BTooltip>
        </td>
        <td>
          <BTooltip lazy>
            <template #target
              ><span>{{ row.state }}</span></template
            >
            <HintCard :text="row.stateHint" />
          </BTooltip>
        </td>
      </tr>
    </tbody>
  </table>
</template>
