<script setup>
import { ref } from 'vue'
import { ModalDialog } from 'vue-tipbus'
import SmallForm from './SmallForm.vue'

const open = ref(false)
</script>

<template>
  <button class="opener" @click="open = true">Edit</button>
  <ModalDialog v-model="open" title="Edit user" hide-footer>
    <SmallForm @done="open = false" />
  </ModalDialog>
</template>
