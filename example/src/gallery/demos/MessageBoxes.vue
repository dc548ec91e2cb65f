<script setup lang="ts">
import { alertDialog, confirmDialog } from 'vue-tipbus'

async function discard() {
  const confirmed = await confirmDialog(
    'The draft will be lost.',
    {
      title: 'Discard it?',
      okTitle: 'Discard',
      okVariant: 'danger',
    },
  )
  await alertDialog(confirmed ? 'Discarded.' : 'Kept.', {
    size: 'sm',
  })
}
</script>

<template>
  <button @click="discard">Discard draft…</button>
</template>
