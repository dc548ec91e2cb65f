<script setup>
defineProps({ text: String })
</script>

<template>
  <div>
    <strong>Details</strong>
    <div>{{ text }}</div>
  </div>
</template>
