<!-- Mini's types declare what its plugin registers, and refuse what only the main entry has. -->
<script setup lang="ts">
import { createApp } from 'vue'
import { bus, tipbus, useBus } from 'vue-tipbus/mini'
// @ts-expect-error: popovers are the main entry's
import { PopoverTrigger as Popover } from 'vue-tipbus/mini'

const app = createApp(Popover)
// @ts-expect-error: presets
app.use(tipbus, { presets: {} })
// @ts-expect-error: markup
app.use(tipbus, { tooltip: { html: true } })
// @ts-expect-error: the modal's directive
app.use(tipbus, { directives: { modal: false } })
// @ts-expect-error: popovers
bus.emit('show::popover', 'a')
// @ts-expect-error: enable and disable
bus.emit('disable::tooltip', 'a')
// @ts-expect-error: show-all
bus.emit('show::tooltip')
// @ts-expect-error: persistent tips
bus.emit('show::tooltip', { target: 'a', persistent: true })
// @ts-expect-error: promises
bus.emit('show::tooltip', { target: 'a', content: async () => 'A' })
// @ts-expect-error: elements
bus.emit('show::tooltip', { target: 'a', content: document.body })
// @ts-expect-error: the notices of enable and disable
useBus('tooltip::enabled', () => {})
</script>

<template>
  <button v-tooltip.top="'A'" />
  <TooltipTrigger placement="top" />
  <TooltipDisplay />

  <!-- @vue-expect-error: other triggers -->
  <button v-tooltip="{ content: 'A', triggers: 'click' }" />
  <!-- @vue-expect-error: other modifiers -->
  <button v-tooltip.html="'A'" />
  <!-- @vue-expect-error: a function as placement -->
  <TooltipTrigger :placement="() => 'top'" />
  <!-- @vue-expect-error: the show prop -->
  <TooltipTrigger show />
  <TooltipTrigger>
    <!-- @vue-expect-error: rows -->
    <template #content="{ item }">{{ item }}</template>
  </TooltipTrigger>
  <!-- @vue-expect-error: the attribute's name -->
  <TooltipDisplay attribute="data-hint" />
  <!-- @vue-expect-error: not registered -->
  <PopoverTrigger />
</template>
