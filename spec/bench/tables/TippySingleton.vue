<script setup>
import { useTemplateRef } from 'vue'
import { directive as vTippy, useSingleton } from 'vue-tippy'

defineProps({ rows: Array })

const table = useTemplateRef('table')
useSingleton(() => [...table.value.querySelectorAll('td > span')])
</script>

<template>
  <table ref="table">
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
