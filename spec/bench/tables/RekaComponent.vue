<script setup>
import { TooltipContent, TooltipPortal, TooltipRoot, TooltipTrigger } from 'reka-ui'
import HintCard from '../page/HintCard.vue'

defineProps({ rows: Array })
</script>

<template>
  <table>
    <tbody>
      <tr v-for="row in rows" :key="row.id">
        <td>
          <TooltipRoot>
            <TooltipTrigger as="span">{{ row.name }}</TooltipTrigger>
            <TooltipPortal>
              <TooltipContent><HintCard :text="row.nameHint" /></TooltipContent>
            </TooltipPortal>
          </TooltipRoot>
        </td>
        <td>
          <TooltipRoot>
            <TooltipTrigger as="span">{{ row.owner }}</TooltipTrigger>
            <TooltipPortal>
              <TooltipContent><HintCard :text="row.ownerHint" /></TooltipContent>
            </TooltipPortal>
          </TooltipRoot>
        </td>
        <td>
          <TooltipRoot>
            <TooltipTrigger as="span">{{ row.state }}</TooltipTrigger>
            <TooltipPortal>
              <TooltipContent><HintCard :text="row.stateHint" /></TooltipContent>
            </TooltipPortal>
          </TooltipRoot>
        </td>
      </tr>
    </tbody>
  </table>
</template>
