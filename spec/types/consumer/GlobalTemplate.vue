<!-- Imports no component and no directive: the plugin's types declare them. -->
<script setup lang="ts">
import { ref, useTemplateRef } from 'vue'
import type { ModalHideNotice, ModalNotice, Notice } from 'vue-tipbus'
import { exactly } from './exactly'

const open = ref(false)
const count = ref(0)
const button = useTemplateRef('anchor')
const isNotice = exactly<Notice>()
const isModalNotice = exactly<ModalNotice>()
const isHideNotice = exactly<ModalHideNotice>()
const isElement = exactly<HTMLElement>()
const isBoolean = exactly<boolean>()
const takesNumber = (value: number) => value

const tip = useTemplateRef('tooltip')
tip.value?.open()
tip.value?.close()
tip.value?.toggle()
tip.value?.enable()
tip.value?.disable()
// @ts-expect-error: no such method
tip.value?.hide()

const modal = useTemplateRef('dialog')
modal.value?.show()
modal.value?.hide('saved')
modal.value?.toggle()
// @ts-expect-error: no such method
modal.value?.open()
</script>

<template>
  <TooltipDisplay />
  <TooltipDisplay attribute="data-hint" />
  <TooltipDisplay :attribute="false" />

  <button ref="anchor" v-tooltip title="Save" />
  <button v-tooltip.right.d200.v-danger="count" />
  <button v-tooltip:container="{ content: 'A', direction: 'left', delay: { show: 0 } }" />
  <button v-popover.hover="{ title: 'A', content: (target) => target.id }" />
  <button v-modal.question />
  <button v-modal:question />
  <button v-modal="'question'" />

  <TooltipTrigger
    id="tip"
    ref="tooltip"
    v-model:show="open"
    v-model:disabled="open"
    class="wide"
    direction="bottom"
    delay="200"
    no-fade
    @show="(notice) => isNotice(notice)"
    @hidden="isNotice($event)"
  >
    <template #target>Name</template>
    <template #content="{ target, close }">
      <button @click="close">{{ isElement(target) }}</button>
    </template>
  </TooltipTrigger>
  <TooltipTrigger v-slot="{ target }" :target="button">{{ isElement(target) }}</TooltipTrigger>
  <PopoverTrigger selector="td" tag="table" :triggers="['click', 'blur']">
    <template #title="{ target }">{{ isElement(target) }}</template>
  </PopoverTrigger>

  <ModalDialog
    id="question"
    ref="dialog"
    v-model="open"
    size="lg"
    ok-only
    @ok="isHideNotice($event)"
    @shown="isModalNotice($event)"
    @change="isBoolean($event)"
  >
    <template #default="{ hide }"><button @click="hide" /></template>
    <template #modal-footer="{ ok, cancel }"><button @click="ok" @keydown="cancel" /></template>
  </ModalDialog>

  <!-- @vue-expect-error: `true` is not a name -->
  <TooltipDisplay :attribute="true" />
  <!-- @vue-expect-error: no such placement -->
  <button v-tooltip="{ placement: 'above' }" />
  <!-- @vue-expect-error: no such option -->
  <button v-popover="{ contents: 'A' }" />
  <!-- @vue-expect-error: a number is not an id -->
  <button v-modal="count" />
  <!-- @vue-expect-error: no such placement -->
  <TooltipTrigger placement="above" />
  <!-- @vue-expect-error: no such prop -->
  <PopoverTrigger contents="A" />
  <!-- @vue-expect-error: no such event -->
  <TooltipTrigger @opened="count++" />
  <!-- @vue-expect-error: the payload is a notice -->
  <PopoverTrigger @shown="takesNumber" />
  <!-- @vue-expect-error: no such size -->
  <ModalDialog size="huge" />
  <!-- @vue-expect-error: the model is a boolean -->
  <ModalDialog v-model="count" />
  <ModalDialog>
    <template #modal-ok="scope">
      <!-- @vue-expect-error: no such slot prop -->
      <button @click="scope.dismiss()" />
    </template>
  </ModalDialog>
</template>
