<template>
  <button v-popover.top="{ content: 'I stay', persistent: true }">
    Persistent
  </button>
  <button v-popover.top="'I go'">Ordinary</button>
</template>
