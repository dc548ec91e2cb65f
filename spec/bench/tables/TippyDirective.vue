<script setup>
import { directive as vTippy } from 'vue-tippy'

defineProps({ rows: Array })
</script>

<template>
  <table>
    <tbody>
      <tr v-for="row in rows" :key="row.id">
        <td>
          <span v-tippy="row.nameHint">{{ row.name }}</span>
        </td>
        <td>
          <span v-tippy="row.ownerHint">{{ row.owner }}</span>
        </td>
        <td>
          <span v-tippy="row.stateHint">{{ row.state }}</span>
        </td>
      </tr>
    </tbody>
  </table>
</template>
