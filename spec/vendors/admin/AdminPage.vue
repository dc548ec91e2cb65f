<script setup>
import { VueDatePicker } from '@vuepic/vue-datepicker'
import { ElMessage, ElOption, ElSelect } from 'element-plus'
import { ref } from 'vue'
import { confirmDialog, ModalDialog } from 'vue-tipbus'

const users = ref([
  { id: 1, name: 'User 1', role: 'Viewer', since: new Date(2025, 2, 3) },
  { id: 2, name: 'User 2', role: 'Viewer', since: new Date(2025, 5, 9) },
])
const draft = ref()

function save() {
  users.value = users.value.map((user) => (user.id === draft.value.id ? draft.value : user))
  ElMessage.success({ message: `Saved ${draft.value.name}`, showClose: true, duration: 0 })
}

async function remove({ id, name }) {
  const isSure = await confirmDialog(`Delete ${name}?`, { okTitle: 'Delete', okVariant: 'danger' })
  if (isSure) users.value = users.value.filter((user) => user.id !== id)
}
</script>

<template>
  <header>Admin</header>
  <table>
    <tbody>
      <tr v-for="user in users" :key="user.id">
        <th>{{ user.name }}</th>
        <td>{{ user.role }}</td>
        <td>{{ user.since.toDateString() }}</td>
        <td>
          <button class="edit" data-tooltip="Change this user" @click="draft = { ...user }">
            Edit
          </button>
          <button class="delete" @click="remove(user)">Delete</button>
        </td>
      </tr>
    </tbody>
  </table>

  <ModalDialog
    id="edit"
    :model-value="!!draft"
    title="Edit user"
    form
    @ok="save"
    @update:model-value="draft = undefined"
  >
    <div v-if="draft" class="fields">
      <label>Name <input v-model="draft.name" required autofocus /></label>
      <ElSelect v-model="draft.role" aria-label="Role">
        <ElOption v-for="role in ['Viewer', 'Editor', 'Owner']" :key="role" :value="role" />
      </ElSelect>
      <VueDatePicker v-model="draft.since" auto-apply arrow-navigation />
    </div>
  </ModalDialog>

  <TooltipDisplay />
</template>
