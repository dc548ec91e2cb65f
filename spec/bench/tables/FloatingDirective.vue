<script setup>
import { vTooltip } from 'floating-vue'

defineProps({ rows: Array })
</script>

<template>
  <table>
    <tbody>
      <tr v-for="row in rows" :key="row.id">
        <td>
          <span v-tooltip="row.nameHint">{{ row.name }}</span>
        </td>
        <td>
          <span v-tooltip="row.ownerHint">{{ row.owner }}</span>
        </td>
        <td>
          <span v-tooltip="row.stateHint">{{ row.state }}</span>
        </td>
      </tr>
    </tbody>
  </table>
</template>
