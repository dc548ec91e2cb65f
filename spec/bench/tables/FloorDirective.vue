<script setup>
defineProps({ rows: Array })

const vEmpty = { mounted() {}, updated() {}, unmounted() {} }
</script>

<template>
  <table>
    <tbody>
      <tr v-for="row in rows" :key="row.id">
        <td>
          <span v-empty="row.nameHint">{{ row.name }}</span>
        </td>
        <td>
          <span v-empty="row.ownerHint">{{ row.owner }}</span>
        </td>
        <td>
          <span v-empty="row.stateHint">{{ row.state }}</span>
        </td>
      </tr>
    </tbody>
  </table>
</template>
