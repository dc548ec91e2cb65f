<script setup vapor>
import { inject, onUnmounted } from 'vue'
import { state } from './state.js'

const provider = inject('provider', 'nobody')
onUnmounted(() => state.log.push('card unmounted'))
</script>

<template>
  <b>Provided by {{ provider }}</b>
</template>
