<script setup lang="ts">
import { computed, ref } from 'vue'

const variants =
  'primary secondary success danger warning info light dark'.split(
    ' ',
  )
const variant = ref('primary')
const open = ref(false)
const whole = ref(false)
const okVariant = computed(() => {
  if (!whole.value) return variant.value
  return variant.value === 'light' ? 'dark' : 'light'
})

function show(name: string) {
  variant.value = name
  open.value = true
}
</script>

<template>
  <button
    v-for="name in variants"
    :key="name"
    @click="show(name)"
  >
    {{ name }}
  </button>
  <label
    ><input v-model="whole" type="checkbox" /> body and footer
    too</label
  >
  <ModalDialog
    v-model="open"
    :title="`Variant ${variant}`"
    :header-bg-variant="variant"
    :body-bg-variant="whole ? variant : undefined"
    :footer-bg-variant="whole ? variant : undefined"
    :ok-variant="okVariant"
  >
    The text colour follows the background.
  </ModalDialog>
</template>
