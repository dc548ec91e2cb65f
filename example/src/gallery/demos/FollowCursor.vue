<template>
  <button
    v-tooltip="{
      content: 'Right behind you',
      followCursor: true,
      delay: 0,
    }"
    style="width: 100%; height: 6rem"
  >
    Move around in here
  </button>
</template>
