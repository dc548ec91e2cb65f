<script setup vapor>
defineProps({ label: String })
</script>

<template>
  <button>{{ label }}</button>
</template>
