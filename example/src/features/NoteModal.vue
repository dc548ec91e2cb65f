<script setup lang="ts">
import type { Feature } from 'virtual:web-features'
import { reactive, ref, shallowRef } from 'vue'
import { confirmDialog, type ModalHideNotice } from 'vue-tipbus'
import { onBeforeLeave } from '../shell/onBeforeLeave'
import { isSameNote, noteOf, saveNote, type Note } from './marks'

const isOpen = ref(false)
const feature = shallowRef<Feature>()
const opener = shallowRef<HTMLElement>()
const draft = reactive({ text: '', link: '' })
const isSaving = ref(false)
/** The ids of the fields that the browser has refused. */
const invalid = reactive(new Set<string>())

/** The note as it was when editing began. */
let original: Note
let discardQuestion: Promise<boolean> | undefined

function edit(subject: Feature, returnFocus: HTMLElement): void {
  feature.value = subject
  opener.value = returnFocus
  original = noteOf(subject.id)
  Object.assign(draft, original)
  invalid.clear()
  isOpen.value = true
}

/** Shows a message under the field, in place of the browser's bubble. */
function showError({ target, currentTarget }: Event): void {
  invalid.add((target as Element).id)
  const fields = (currentTarget as Element).querySelectorAll<HTMLInputElement>('input, textarea')
  Array.from(fields)
    .find(({ validity }) => !validity.valid)
    ?.focus()
}

function clearError({ target }: Event): void {
  const { id, validity } = target as HTMLInputElement
  if (validity.valid) invalid.delete(id)
}

async function save(replaced = original): Promise<void> {
  const { id } = feature.value!
  isSaving.value = true
  const isSaved = await saveNote(id, { ...draft }, replaced).finally(() => (isSaving.value = false))
  if (isSaved) return

  const theirs = noteOf(id)
  // The rejection keeps the modal open.
  if (!(await askToReplace(theirs))) throw new Error('Another tab has changed the note.')
  await save(theirs)
}

function askToReplace({ text, link }: Note): Promise<boolean> {
  return confirmDialog(`It now says “${`${text} ${link}`.trim()}”. Replace that with yours?`, {
    title: 'Another tab has changed this note',
    okTitle: 'Replace',
    okVariant: 'danger',
    cancelTitle: 'Keep editing',
    autoFocusButton: 'cancel',
    centered: true,
  })
}

const hasUnsavedText = (): boolean =>
  isOpen.value && !isSameNote(draft, original) && !isSaving.value

/** Escape and then Back both ask, so they share one question. */
async function askToDiscard(): Promise<boolean> {
  discardQuestion ??= confirmDialog('Discard what you have typed?', {
    okTitle: 'Discard',
    okVariant: 'danger',
    cancelTitle: 'Keep editing',
    autoFocusButton: 'cancel',
    size: 'sm',
    centered: true,
  })
  const isSure = await discardQuestion
  discardQuestion = undefined
  if (isSure) Object.assign(draft, original)
  return isSure
}

async function askFirst(event: ModalHideNotice): Promise<void> {
  if (!hasUnsavedText() || event.trigger === 'ok') return
  event.preventDefault()
  if (await askToDiscard()) isOpen.value = false
}

onBeforeLeave(hasUnsavedText, askToDiscard)
defineExpose({ edit })
</script>

<template>
  <ModalDialog
    id="note"
    v-model="isOpen"
    :title="`Note on ${feature?.name}`"
    :return-focus="opener"
    title-tag="h2"
    ok-title="Save"
    form
    centered
    lazy
    @ok="$event.waitUntil(save())"
    @hide="askFirst"
  >
    <div class="fields" @invalid.capture.prevent="showError" @input="clearError">
      <label for="note-text">Note</label>
      <textarea
        id="note-text"
        v-model.trim="draft.text"
        rows="3"
        autofocus
        required
        :readonly="isSaving"
        :aria-invalid="invalid.has('note-text')"
        aria-describedby="note-text-error"
      />
      <small id="note-text-error" class="error">
        {{ invalid.has('note-text') ? 'Write a note first.' : '' }}
      </small>

      <label for="note-link">Link <span class="muted">(optional)</span></label>
      <input
        id="note-link"
        v-model.trim="draft.link"
        type="url"
        pattern="[Hh][Tt][Tt][Pp][Ss]?://\S+"
        placeholder="https://"
        :readonly="isSaving"
        :aria-invalid="invalid.has('note-link')"
        aria-describedby="note-link-error"
      />
      <small id="note-link-error" class="error">
        {{ invalid.has('note-link') ? 'Give a web address, such as https://example.com.' : '' }}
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

:read-only:is(input, textarea) {
  background: var(--sunken);
  color: var(--muted);
}

small {
  min-height: 1lh;
}
</style>
