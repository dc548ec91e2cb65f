<!-- What the testing recipe in docs/recipes/tests-and-router.md mounts. It has no display. -->
<template>
  <button v-tooltip="'Saves a draft'">Save</button>
</template>
