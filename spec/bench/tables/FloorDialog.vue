<script setup>
import { ref } from 'vue'
import SmallForm from '../page/SmallForm.vue'
import FloorTitle from './FloorTitle.vue'

defineProps({ rows: Array })
const dialog = ref()
</script>

<template>
  <button class="opener" @click="dialog.showModal()">Edit</button>
  <dialog ref="dialog">
    <h5>Edit user</h5>
    <SmallForm @done="dialog.close()" />
  </dialog>
  <FloorTitle :rows="rows" />
</template>
