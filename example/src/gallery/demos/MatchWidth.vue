<template>
  <input
    v-tooltip.bottom.focus="{
      content: 'Twelve characters or more.',
      matchWidth: true,
    }"
    aria-label="Passphrase"
    placeholder="Passphrase"
    size="30"
  />
</template>
