<script setup lang="ts">
import { ref } from 'vue'

const toast = ref(false)
let opener: HTMLElement

function archive({ currentTarget }: Event) {
  opener = currentTarget as HTMLElement
  toast.value = true
}

function closeToast() {
  toast.value = false
  opener.focus()
}
</script>

<template>
  <template
    v-for="layer in ['page', 'top'] as const"
    :key="layer"
  >
    <button v-modal="`layer-${layer}`">Layer: {{ layer }}</button>
    <ModalDialog
      :id="`layer-${layer}`"
      :layer="layer"
      title="Inbox"
      ok-only
      @hidden="toast = false"
    >
      <button @click="archive">Archive</button>
    </ModalDialog>
  </template>

  <!-- As a toast library would draw it. -->
  <Teleport v-if="toast" to="body">
    <div
      class="toast panel"
      role="status"
      @keydown.esc="closeToast"
    >
      Archived. <button @click="closeToast">Undo</button>
    </div>
  </Teleport>
</template>

<style scoped>
.toast {
  position: fixed;
  display: flex;
  gap: 0.75rem;
  align-items: center;
  inset: auto 1rem 4rem auto;
  z-index: 2000;
  padding: 0.6rem 1rem;
}
</style>
