<script setup>
defineProps({ rows: Array })
</script>

<template>
  <form>
    <label v-for="row in rows" :key="row.id" class="field">
      {{ row.name }} <input :name="row.name" />
    </label>
  </form>
</template>
