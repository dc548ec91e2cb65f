<script setup>
import { reactive } from 'vue'

defineEmits(['done'])
const draft = reactive({ name: 'Ann', email: 'ann@example.com', role: 'Editor' })
</script>

<template>
  <div class="small-form">
    <label>Name <input v-model="draft.name" /></label>
    <label>Email <input v-model="draft.email" /></label>
    <label>
      Role
      <select v-model="draft.role">
        <option>Editor</option>
        <option>Viewer</option>
      </select>
    </label>
    <button class="done" @click="$emit('done')">Done</button>
  </div>
</template>
