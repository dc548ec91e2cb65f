<script setup>
import { ref } from 'vue'
import { confirmDialog } from 'vue-tipbus'

const answer = ref('Ask')
const ask = async () => (answer.value = String(await confirmDialog('Message box')))
</script>

<template>
  <main>
    <button id="attribute" data-tooltip="Tip of attribute">Attribute</button>
    <button id="directive" v-tooltip="'Tip of directive'">Directive</button>
    <button id="title" v-tooltip title="Tip of title">Title</button>
    <TooltipTrigger>
      <template #target><button id="slots">Slots</button></template>
      <template #content>Tip of slots</template>
    </TooltipTrigger>
    <button id="target">Target</button>
    <TooltipTrigger target="target">Tip of target</TooltipTrigger>
    <TooltipTrigger selector="button" tag="div">
      <button id="selector">Selector</button>
      <template #content="{ target }">Tip of {{ target.id }}</template>
    </TooltipTrigger>

    <button id="v-popover" v-popover.html="'Tip of <b>v-popover</b>'">Popover directive</button>
    <PopoverTrigger title="A title">
      <button id="popover">Popover</button>
      <template #content>Tip of popover</template>
    </PopoverTrigger>

    <span id="opener" v-modal:centred>Modal</span>
    <ModalDialog id="centred" title="A title" layer="top" centered>
      <button id="inner" v-tooltip="'Tip of inner'">Centred modal</button>
    </ModalDialog>
    <button id="ask" @click="ask">{{ answer }}</button>
  </main>
</template>
