<template>
  <p id="child">Child</p>
</template>
