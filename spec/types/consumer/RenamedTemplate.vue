<!-- A renamed directive is typed by the application. -->
<script lang="ts">
import { createApp } from 'vue'
import { tipbus, type vTooltip } from 'vue-tipbus'

declare module 'vue' {
  interface GlobalDirectives {
    vHint: typeof vTooltip
  }
}

createApp({}).use(tipbus, { directives: { tooltip: 'hint', modal: false } })
// @ts-expect-error: `true` is not a name
createApp({}).use(tipbus, { directives: { tooltip: true } })
// @ts-expect-error: no such directive
createApp({}).use(tipbus, { directives: { toast: 'note' } })

export default {}
</script>

<template>
  <button v-hint="{ content: 'A', placement: 'top' }" />
  <!-- @vue-expect-error: no such placement -->
  <button v-hint="{ placement: 'above' }" />
</template>
