<script setup>
import { Tippy } from 'vue-tippy'
import HintCard from '../page/HintCard.vue'

defineProps({ rows: Array })
</script>

<template>
  <table>
    <tbody>
      <tr v-for="row in rows" :key="row.id">
        <td>
          <Tippy>
            {{ row.name }}
            <template #content><HintCard :text="row.nameHint" /></template>
          </Tippy>
        </td>
        <td>
          <Tippy>
            {{ row.owner }}
            <template #content><HintCard :text="row.ownerHint" /></template>
          </Tippy>
        </td>
        <td>
          <Tippy>
            {{ row.state }}
            <template #content><HintCard :text="row.stateHint" /></template>
          </Tippy>
        </td>
      </tr>
    </tbody>
  </table>
</template>
