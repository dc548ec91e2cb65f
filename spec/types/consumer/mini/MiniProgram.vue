<!-- All that mini takes. The spec also compiles this with its imports changed to the main entry. -->
<script setup lang="ts">
import { createApp, h } from 'vue'
import {
  bus,
  tipbus,
  TooltipDisplay,
  TooltipTrigger,
  useBus,
  vTooltip,
  type Content,
  type Events,
  type HideRequest,
  type Notice,
  type Placement,
  type PluginOptions,
  type ShowRequest,
  type TipOptions,
  type TipSlotProps,
  type TriggerOptions,
  type TriggerProps,
  type Variant,
} from 'vue-tipbus/mini'
import 'vue-tipbus/mini.css'
import { exactly } from '../exactly'

const placement: Placement = 'bottom-start'
const variant: Variant = 'danger'
const contents: Content[] = ['A', 0, h('b'), null, (target) => target.id]
const defaults: TipOptions = {
  placement,
  variant,
  delay: { show: 0 },
  offset: 4,
  distance: '2',
  arrow: false,
  animation: false,
}
const options: TriggerOptions = {
  title: contents[0],
  direction: 'lefttop',
  interactive: false,
  onlyTruncated: true,
  customClass: ['a'],
  disabled: false,
  id: 'a',
}
const props: TriggerProps = { ...options, tag: 'div', selector: 'td' }
const plugin: PluginOptions = { tooltip: defaults, directives: { tooltip: 'hint' } }
createApp({}).use(tipbus, plugin)

const show: ShowRequest = { target: document.body, content: 'Copied', duration: 1500, delay: 10 }
const hide: HideRequest = { id: 'a', delay: 10 }
const all: keyof Events = 'hide::all'
bus.emit('show::tooltip', show)
bus.emit('show::tooltip', { rect: { x: 1, y: 2 }, content: 0 })
bus.emit('toggle::tooltip', 'a')
bus.emit('hide::tooltip', hide)
bus.emit('hide::tooltip')
bus.emit(all)
useBus('tooltip::hide', (notice) => exactly<Notice>()(notice))

const veto = (notice: Notice): void => notice.preventDefault()
const label = ({ target }: TipSlotProps): string => target.id
</script>

<template>
  <button v-tooltip.right.truncated="'A'" />
  <button v-tooltip="options" />
  <button v-tooltip.truncated />
  <TooltipTrigger v-bind="props" class="a" @show="veto" @shown="veto" @hide="veto" @hidden="veto">
    <template #target>A</template>
    <template #content="slot"
      ><button @click="slot.close">{{ label(slot) }}</button></template
    >
  </TooltipTrigger>
  <TooltipTrigger content="A" only-truncated>A</TooltipTrigger>
  <TooltipDisplay />
</template>
