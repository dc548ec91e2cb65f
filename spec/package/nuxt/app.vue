<!-- The popover here outlives a navigation, so only the module can close it. -->
<script setup lang="ts">
const isReady = ref(false)
onNuxtReady(() => (isReady.value = true))
</script>

<template>
  <div :data-ready="isReady || undefined" style="margin: 100px 300px">
    <PopoverTrigger id="pinned-tip" persistent>
      <button id="pinned">Pin</button>
      <template #content>
        Draft
        <input id="draft" @input="navigateTo({ query: { typed: 'yes' }, hash: '#pinned' })" />
      </template>
    </PopoverTrigger>
    <NuxtPage />
  </div>
</template>
