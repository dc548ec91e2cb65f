<!-- The command comes from a hook that runs before the trigger after it has mounted. -->
<script setup vapor>
import EarlyCommand from './EarlyCommand.vue'
</script>

<template>
  <div>
    <EarlyCommand />
    <button id="late" v-tooltip="'Late'">Late</button>
  </div>
</template>
