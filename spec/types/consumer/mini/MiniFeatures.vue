<!-- Mini has the main entry's types, and its plugin takes features. -->
<script setup lang="ts">
import { createApp } from 'vue'
import { control, popovers, positioning, richContent, rows, shorthands } from 'vue-tipbus/features'
import { bus, tipbus } from 'vue-tipbus/mini'

const app = createApp({})
app.use(tipbus, { features: [popovers, control, richContent, rows, positioning, shorthands] })
// @ts-expect-error: a feature is given as itself
app.use(tipbus, { features: ['popovers'] })
// @ts-expect-error: its hooks are no public API
void popovers.install
bus.emit('show::popover', { target: 'a', persistent: true, content: async () => 'A' })
</script>

<template>
  <button v-tooltip.html="{ content: 'A', triggers: 'click' }" v-popover="'B'" />
  <PopoverTrigger show :get-item="() => ({ name: 'Ann' })">
    <template #content="{ item }">{{ item.name }}</template>
  </PopoverTrigger>
  <!-- @vue-expect-error: no such placement -->
  <PopoverTrigger placement="middle" />
  <TooltipDisplay />
  <!-- @vue-expect-error: not registered -->
  <ModalDialog />
</template>
