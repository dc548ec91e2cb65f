<script setup lang="ts">
const moons = {
  Venus: 'no moon',
  Earth: 'the Moon',
  Mars: 'Phobos and Deimos',
}
</script>

<template>
  <TooltipTrigger
    selector="[data-moons]"
    style="display: flex; gap: 0.6rem"
  >
    <button
      v-for="(names, planet) in moons"
      :key="planet"
      :data-moons="names"
    >
      {{ planet }}
    </button>
    <template #content="{ target }">
      <b>{{ target.textContent }}</b> has
      {{ target.dataset.moons }}
    </template>
  </TooltipTrigger>
</template>
