<script setup vapor>
import { onMounted } from 'vue'
import { bus } from 'vue-tipbus'

onMounted(() => bus.emit('show::tooltip', 'late'))
</script>

<template>
  <hr />
</template>
