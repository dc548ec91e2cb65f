<!--
app.use(tipbus, {
  presets: {
    warn: { variant: 'warning', placement: 'bottom' },
  },
})
-->
<template>
  <button
    data-tooltip="Cannot be undone"
    data-tooltip-preset="warn"
  >
    Erase
  </button>
  <button
    v-tooltip.top="{
      content: 'Signs everyone out',
      preset: 'warn',
    }"
  >
    Restart
  </button>
</template>
