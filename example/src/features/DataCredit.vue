<template>
  <p class="muted">
    Data: <a href="https://github.com/web-platform-dx/web-features">web-features</a> and its
    contributors, under <a href="https://www.apache.org/licenses/LICENSE-2.0">Apache-2.0</a>.
  </p>
</template>

<style scoped>
p {
  margin: 0.5rem 0 0;
  font-size: 0.8125rem;
}
</style>
