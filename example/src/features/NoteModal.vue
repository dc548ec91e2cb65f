<script setup lang="ts">
import type { Feature } from 'virtual:web-features'
import { computed, reactive, ref, shallowRef } from 'vue'
import { bus, type ModalHideNotice } from 'vue-tipbus'
import { notes, saveNote } from './marks'

const feature = shallowRef<Feature>()
const draft = reactive({ text: '', link: '' })
const submitted = ref(false)

const lacksText = computed(() => submitted.value && !draft.text)
const hasBadLink = computed(() => submitted.value && !/^(https?:\/\/\S+)?$/.test(draft.link))

function edit(subject: Feature, returnFocus: HTMLElement): void {
  feature.value = subject
  submitted.value = false
  Object.assign(draft, notes.get(subject.id) ?? { text: '', link: '' })
  bus.emit('show::modal', { id: 'note', returnFocus })
}

/** Shows the messages under the fields, in place of the browser's bubble. */
function showErrors({ currentTarget }: Event): void {
  submitted.value = true
  const fields = currentTarget as HTMLElement
  fields.querySelector<HTMLElement>(':invalid')?.focus()
}

function save(notice: ModalHideNotice): void {
  notice.waitUntil(saveNote(feature.value!.id, { ...draft }))
}

defineExpose({ edit })
</script>

<template>
  <ModalDialog
    id="note"
    :title="`Note on ${feature?.name}`"
    title-tag="h2"
    ok-title="Save"
    form
    centered
    lazy
    @ok="save"
  >
    <div class="fields" @invalid.capture.prevent="showErrors">
      <label for="note-text">Note</label>
      <textarea
        id="note-text"
        v-model.trim="draft.text"
        rows="3"
        autofocus
        required
        :aria-invalid="lacksText"
        aria-describedby="note-text-error"
      />
      <small id="note-text-error" class="error">{{ lacksText ? 'Write a note first.' : '' }}</small>

      <label for="note-link">Link <span class="muted">(optional)</span></label>
      <input
        id="note-link"
        v-model.trim="draft.link"
        type="url"
        pattern="https?://\S+"
        placeholder="https://"
        :aria-invalid="hasBadLink"
        aria-describedby="note-link-error"
      />
      <small id="note-link-error" class="error">
        {{ hasBadLink ? 'Give an address that starts with https:// or http://.' : '' }}
      </small>
    </div>
  </ModalDialog>
</template>

<style scoped>
.fields {
  display: grid;
  gap: 0.25rem;
}

textarea {
  resize: vertical;
}

small {
  min-height: 1lh;
}
</style>
