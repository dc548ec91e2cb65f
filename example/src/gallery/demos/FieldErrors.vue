<script setup lang="ts">
import { alertDialog, bus } from 'vue-tipbus'

function showError(event: Event) {
  const target = event.target as HTMLInputElement
  const content = target.validationMessage
  target.ariaInvalid = 'true'
  bus.emit('show::tooltip', {
    target,
    content,
    variant: 'danger',
    persistent: true,
  })
}

function refuse(event: Event) {
  showError(event)
  const form = event.currentTarget as HTMLFormElement
  form.querySelector<HTMLElement>(':invalid')?.focus()
}

function recheck(event: Event) {
  const target = event.target as HTMLInputElement
  if (!target.ariaInvalid) return
  if (!target.validity.valid) return showError(event)
  target.ariaInvalid = null
  bus.emit('hide::tooltip', { target })
}
</script>

<template>
  <form
    @invalid.capture.prevent="refuse"
    @input="recheck"
    @submit.prevent="alertDialog('All is in order.')"
  >
    <input
      aria-label="Name"
      placeholder="Name"
      required
      data-tooltip="As in your passport"
    />
    <p class="muted">Many more fields</p>
    <input
      aria-label="Email"
      placeholder="Email"
      type="email"
      required
    />
    <button>Send</button>
  </form>
</template>

<style scoped>
form {
  display: grid;
  gap: 0.5rem;
  width: 100%;
  height: 12rem;
  padding: 1rem;
  overflow: auto;
  border: 1px dashed;
}

p {
  height: 16rem;
}
</style>
