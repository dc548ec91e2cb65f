<template>
  <button v-tooltip="'The page’s look'">Default</button>
  <button
    v-tooltip="{
      content: 'The container’s look',
      container: '#sepia',
    }"
  >
    In a container
  </button>
  <div id="sepia" />
</template>

<style scoped>
#sepia {
  --tipbus-background: #f4e4c1;
  --tipbus-color: #4a3410;
  --tipbus-font-family: Georgia, serif;
}
</style>
