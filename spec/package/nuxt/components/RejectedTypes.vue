<!-- No page uses this. It says what `nuxi typecheck` must reject, so `any` does not pass. -->
<script setup lang="ts">
import type { NuxtConfig } from 'nuxt/schema'

const configs: NuxtConfig[] = [
  { tipbus: { presets: { warn: { variant: 'warning' } }, modal: { layer: 'page' } } },
  { tipbus: { css: false } },
  // @ts-expect-error: it is on or off
  { tipbus: { css: 'components' } },
  // @ts-expect-error: no such placement
  { tipbus: { tooltip: { placement: 'above' } } },
  // @ts-expect-error: functions go in app.config.ts
  { tipbus: { sanitize: (html: string) => html } },
]
const appConfigs: Parameters<typeof defineAppConfig>[0][] = [
  // @ts-expect-error: no such layer
  { tipbus: { modal: () => ({ layer: 'above' }) } },
]

// @ts-expect-error: no such event
bus.emit('show::toast')
// @ts-expect-error: no such event
useBus('tooltip::opened', () => {})
// @ts-expect-error: no such size
confirmDialog('Delete?', { size: 'huge' })
// @ts-expect-error: needs a message
alertDialog()
</script>

<template>
  {{ configs }} {{ appConfigs }}
  <!-- @vue-expect-error: no such placement -->
  <button v-tooltip="{ placement: 'above' }" />
  <!-- @vue-expect-error: a number is not an id -->
  <button v-modal="1" />
  <!-- @vue-expect-error: no such placement -->
  <TooltipTrigger placement="above" />
  <!-- @vue-expect-error: no such size -->
  <ModalDialog size="huge" />
</template>
