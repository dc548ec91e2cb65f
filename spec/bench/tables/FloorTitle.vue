<script setup>
defineProps({ rows: Array })
</script>

<template>
  <table>
    <tbody>
      <tr v-for="row in rows" :key="row.id">
        <td>
          <span :title="row.nameHint">{{ row.name }}</span>
        </td>
        <td>
          <span :title="row.ownerHint">{{ row.owner }}</span>
        </td>
        <td>
          <span :title="row.stateHint">{{ row.state }}</span>
        </td>
      </tr>
    </tbody>
  </table>
</template>
