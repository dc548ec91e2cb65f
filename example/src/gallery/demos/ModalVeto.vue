<script setup lang="ts">
import { ref } from 'vue'
import type { ModalHideNotice } from 'vue-tipbus'

const ready = ref(false)
const refused = ref(false)

function publish(notice: ModalHideNotice) {
  refused.value = !ready.value
  if (refused.value) notice.preventDefault()
  else
    notice.waitUntil(
      new Promise((resolve) => setTimeout(resolve, 1000)),
    )
}
</script>

<template>
  <button v-modal.publish>Publish…</button>
  <ModalDialog
    id="publish"
    title="Publish"
    @ok="publish"
    @hidden="refused = false"
  >
    <label
      ><input
        v-model="ready"
        type="checkbox"
        @change="refused = false"
      />
      The draft is ready</label
    >
    <p v-if="refused" class="error" role="alert">
      Tick the box first.
    </p>
  </ModalDialog>
</template>
