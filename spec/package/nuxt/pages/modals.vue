<!-- It stays mounted while the path changes between its children. -->
<script setup lang="ts">
const okTitle = useState<string>('okTitle')
const answer = ref('Ask')
const closed = ref(0)
useBus('modal::hidden', () => closed.value++)

async function ask() {
  answer.value = String(await confirmDialog('Message box'))
  await alertDialog('Done')
}
</script>

<template>
  <main>
    <button id="open-top" v-modal.top>Top</button>
    <ModalDialog id="top" title="A title" layer="top">
      <button id="in-top" v-tooltip="'Tip in top'">Modal in top</button>
    </ModalDialog>
    <button id="open-page" v-modal.page>Page</button>
    <ModalDialog id="page" title="A title">
      <button id="in-page" v-tooltip="'Tip in page'">Modal in page</button>
    </ModalDialog>
    <button id="translate" @click="okTitle = 'Gut'">Translate</button>
    <button id="ask" @click="ask">{{ answer }}</button>
    <output>{{ closed }}</output>
    <NuxtPage />
  </main>
</template>
