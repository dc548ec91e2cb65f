<script setup>
import {
  DialogClose,
  DialogContent,
  DialogOverlay,
  DialogPortal,
  DialogRoot,
  DialogTitle,
  DialogTrigger,
} from 'reka-ui'
import { ref } from 'vue'
import SmallForm from './SmallForm.vue'

const open = ref(false)
</script>

<template>
  <DialogRoot v-model:open="open">
    <DialogTrigger class="opener">Edit</DialogTrigger>
    <DialogPortal>
      <DialogOverlay class="reka-overlay" />
      <DialogContent class="reka-dialog" :aria-describedby="undefined">
        <DialogTitle>Edit user</DialogTitle>
        <DialogClose aria-label="Close">×</DialogClose>
        <SmallForm @done="open = false" />
      </DialogContent>
    </DialogPortal>
  </DialogRoot>
</template>

<!-- reka-ui has no styles. These give it the look and the fade that ModalDialog has. -->
<style>
.reka-overlay {
  position: fixed;
  inset: 0;
  background: #0008;
}
.reka-dialog {
  position: fixed;
  inset: 1.75rem 0 auto;
  width: 500px;
  margin: auto;
  border-radius: 10px;
  background: white;
  box-shadow: 0 12px 48px #0005;
}
:is(.reka-overlay, .reka-dialog)[data-state='open'] {
  animation: reka-in 0.15s;
}
:is(.reka-overlay, .reka-dialog)[data-state='closed'] {
  animation: reka-out 0.15s;
}
@keyframes reka-in {
  from {
    opacity: 0;
  }
}
@keyframes reka-out {
  to {
    opacity: 0;
  }
}
</style>
