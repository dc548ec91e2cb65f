<script setup lang="ts">
import { bus } from 'vue-tipbus'

function showHere(event: MouseEvent) {
  // A click from the keyboard has no position.
  const { x, y } = event.detail
    ? event
    : (event.target as Element).getBoundingClientRect()
  bus.emit('show::tooltip', {
    id: 'here',
    content: `${Math.round(x)}, ${Math.round(y)}`,
    rect: { x, y },
  })
  // A rect is a place in the window: the tip would not scroll.
  addEventListener('scroll', hideHere, { once: true })
}

function hideHere() {
  bus.emit('hide::tooltip', 'here')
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
