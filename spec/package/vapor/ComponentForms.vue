<script setup vapor>
import { provide, useTemplateRef } from 'vue'
import InjectingCard from './InjectingCard.vue'
import { state } from './state.js'

provide('provider', 'the components')
const anchor = useTemplateRef('button')
const manual = useTemplateRef('trigger')
</script>

<template>
  <div style="margin: 80px 0">
    <TooltipTrigger id="prop-tip" :content="state.text" :disabled="state.disabled">
      <button id="prop">Prop</button>
    </TooltipTrigger>
    <PopoverTrigger @shown="state.log.push('shown')">
      <template #target><button id="slots">Slots</button></template>
      <template #title>Title</template>
      <template #content="{ close }">
        <button id="close" @click="close">{{ state.text }}</button>
      </template>
    </PopoverTrigger>
    <TooltipTrigger>
      <button id="card">Card</button>
      <template #content><InjectingCard /></template>
    </TooltipTrigger>
    <TooltipTrigger>
      <button id="empty">Empty</button>
      <template #content><b v-if="state.filled">Filled</b></template>
    </TooltipTrigger>
    <PopoverTrigger triggers="hover" content="Body" placement="top" :delay="0">
      <button id="untitled">Untitled</button>
      <template #title><b v-if="state.filled">Filled</b></template>
    </PopoverTrigger>
    <TooltipTrigger content="No slot">
      <button id="conditional">Conditional</button>
      <template v-if="state.filled" #content>A slot</template>
    </TooltipTrigger>

    <button id="by-id">Id</button>
    <TooltipTrigger target="by-id">Id {{ state.text }}</TooltipTrigger>
    <button id="by-ref" ref="button">Ref</button>
    <TooltipTrigger :target="anchor">Ref {{ state.text }}</TooltipTrigger>
    <TooltipTrigger selector="button">
      <button v-for="id in ['a', 'b']" :id="id" :key="id">{{ id }}</button>
      <template #content="{ target }">Row {{ target.id }}</template>
    </TooltipTrigger>

    <PopoverTrigger v-model:show="state.shown" content="Model">
      <button id="model">Model</button>
    </PopoverTrigger>
    <PopoverTrigger ref="trigger" triggers="manual" content="Method">Manual</PopoverTrigger>
    <button id="toggle" @click="manual.toggle()">Toggle</button>

    <p><button id="stays">Stays</button></p>
    <TooltipTrigger v-if="state.user" target="stays"
      ><b>{{ state.user.name }}</b></TooltipTrigger
    >
    <TooltipTrigger selector="button" tag="p" style="height: 2em">
      <button v-if="state.user" id="matched">Matched</button>
      <template #content
        ><b>{{ state.user.name }}</b></template
      >
    </TooltipTrigger>
    <p style="height: 2em">
      <TooltipTrigger v-if="state.user">
        <button id="row">Row</button>
        <template #content>
          <b>{{ state.user.name }}</b>
        </template>
      </TooltipTrigger>
    </p>
  </div>
</template>
