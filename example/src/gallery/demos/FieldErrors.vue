<script setup lang="ts">
import { alertDialog, bus } from 'vue-tipbus'

function showError(target: HTMLInputElement) {
  if (target.validity.valid) return hideError(target)
  target.ariaInvalid = 'true'
  bus.emit('show::tooltip', {
    target,
    content: target.validationMessage,
    variant: 'danger',
    placement: 'bottom-start',
    interactive: false,
    persistent: true,
  })
}

function hideError(target: HTMLInputElement) {
  target.ariaInvalid = null
  bus.emit('hide::tooltip', { target })
}

function refused({ currentTarget }: Event) {
  const form = currentTarget as HTMLFormElement
  return [
    ...form.querySelectorAll<HTMLInputElement>(
      '[aria-invalid=true]',
    ),
  ]
}

function refuse(event: Event) {
  showError(event.target as HTMLInputElement)
  refused(event)
    .find((field) => !field.validity.valid)
    ?.focus()
}

function send(event: Event) {
  refused(event).forEach(hideError)
  alertDialog('All is in order.')
}
</script>

<template>
  <form
    @invalid.capture.prevent="refuse"
    @input="refused($event).forEach(showError)"
    @reset="refused($event).forEach(hideError)"
    @submit.prevent="send"
  >
    <div class="fields">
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
    </div>
    <button>Send</button>
    <button type="reset">Reset</button>
  </form>
</template>

<style scoped>
form {
  width: 100%;
}

.fields {
  display: grid;
  height: 12rem;
  padding: 1rem;
  overflow: auto;
  border: 1px dashed;
}

[aria-invalid='true'] {
  margin-bottom: 4rem;
}

p {
  height: 16rem;
}

button {
  margin: 0.5rem 0.5rem 0 0;
}
</style>
