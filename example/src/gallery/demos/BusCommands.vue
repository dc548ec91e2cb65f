<script setup lang="ts">
import { bus } from 'vue-tipbus'

function showHere({ x, y }: MouseEvent) {
  bus.emit('show::tooltip', {
    content: `${x}, ${y}`,
    rect: { x, y },
  })
}
</script>

<template>
  <button v-tooltip="{ id: 'inbox', content: 'Three unread' }">
    Inbox
  </button>
  <button @click="bus.emit('show::tooltip', 'inbox')">
    Show by id
  </button>
  <button @click="showHere">Show here</button>
  <button @click="bus.emit('show::tooltip')">Show all</button>
  <button @click="bus.emit('hide::tooltip')">Hide</button>
</template>
