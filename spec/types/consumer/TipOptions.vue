<!-- An option has one type in the plugin, a request, a directive and a prop. -->
<script setup lang="ts">
import { createApp, type ObjectDirective } from 'vue'
import { bus, tipbus, vTooltip, type TipOptions } from 'vue-tipbus'
import { exactly } from './exactly'

const all = {
  distance: 12,
  arrow: false,
  matchWidth: true,
  autoFocus: true,
  preset: 'warn',
  prefetch: true,
} satisfies TipOptions

const app = createApp({})
app.use(tipbus, { popover: all, presets: { warn: { variant: 'warning', distance: '4' } } })
// @ts-expect-error: no such placement
app.use(tipbus, { presets: { warn: { placement: 'above' } } })
// @ts-expect-error: presets belong to the plugin
bus.emit('show::tooltip', { presets: {} })
// @ts-expect-error: a distance has no unit
bus.emit('show::tooltip', { distance: '4px' })

bus.emit('show::popover', {
  ...all,
  async content(target, { signal }) {
    exactly<HTMLElement>()(target)
    exactly<AbortSignal>()(signal)
    return (await fetch(target.id, { signal })).text()
  },
})
// @ts-expect-error: the second argument has only a signal
bus.emit('show::popover', { prefetch: true, content: (target, { abort }) => abort })

const load = async (target: HTMLElement, { signal }: { signal: AbortSignal }) =>
  target.id + signal.aborted

// A directive is still an object of hooks.
const vHint = { ...vTooltip } satisfies ObjectDirective<Element, string>
</script>

<template>
  <button v-hint="all" v-popover="{ prefetch: true, content: load }" />
  <PopoverTrigger distance="12" :arrow="false" match-width auto-focus preset="warn" />
  <PopoverTrigger prefetch :content="(target, { signal }) => load(target, { signal })" />

  <!-- @vue-expect-error: not a Boolean -->
  <button v-tooltip="{ arrow: 'none' }" />
  <!-- @vue-expect-error: not a Boolean -->
  <button v-tooltip="{ prefetch: 100 }" />
  <!-- @vue-expect-error: not a Boolean -->
  <PopoverTrigger :match-width="200" />
  <!-- @vue-expect-error: not a Boolean -->
  <PopoverTrigger auto-focus="input" />
  <!-- @vue-expect-error: a preset is a name -->
  <TooltipTrigger :preset="all" />
</template>
