<script setup lang="ts">
const sides = ['top', 'bottom'] as const
</script>

<template>
  <button
    v-tooltip="{
      content: 'It grows from its arrow',
      customClass: 'pop',
    }"
  >
    Pop
  </button>
  <button
    v-for="placement in sides"
    :key="placement"
    v-tooltip="{
      content: 'It slides out',
      customClass: 'slide',
      placement,
    }"
  >
    Slide: {{ placement }}
  </button>
</template>

<style>
.pop[data-state='open']:not([data-instant]) {
  animation: pop-in 0.2s;
}
.pop[data-state='closed']:not([data-instant]) {
  animation: pop-out 0.3s;
}
@keyframes pop-in {
  from {
    scale: 0.8;
  }
}
@keyframes pop-out {
  to {
    scale: 0.8;
    opacity: 0;
  }
}

.slide[data-side='top'] {
  --from: 0 8px;
}
.slide[data-side='bottom'] {
  --from: 0 -8px;
}
.slide[data-state='open']:not([data-instant]) {
  animation: slide-in 0.2s;
}
@keyframes slide-in {
  from {
    translate: var(--from);
  }
}
</style>
