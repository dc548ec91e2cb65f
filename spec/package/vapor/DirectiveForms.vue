<script setup vapor>
import { h, inject, provide } from 'vue'
import { useBus, vModal, vTooltip as vHint } from 'vue-tipbus'
import PlainButton from './PlainButton.vue'
import { state } from './state.js'

provide('provider', 'the directives')
const Card = () => `Provided by ${inject('provider')}`

for (const type of ['enabled', 'disabled']) useBus(`tooltip::${type}`, () => state.log.push(type))
useBus('show::modal', ({ id }) => state.log.push(`asked for ${id}`))
</script>

<template>
  <p>
    <button id="attribute" :data-tooltip="state.text">Attribute</button>
    <button id="live" v-tooltip="state.text">Live</button>
    <button id="title" v-tooltip title="A title">Title</button>
    <button id="modifiers" v-hint.bottom.html.v-danger="'<i>Markup</i>'">Modifiers</button>
    <button id="argument" v-tooltip:[state.container]="'Contained'">Argument</button>
    <button id="switch" v-tooltip="{ content: 'On', disabled: state.disabled }">Switch</button>
    <button id="popover" v-popover="{ title: 'Title', content: state.text }">Popover</button>
    <button id="vnode" v-tooltip="() => h(Card)">VNode</button>
    <PlainButton id="root" v-tooltip="state.text" label="Root" />
    <span v-if="state.user" id="opener" v-modal="state.modalId">Opener</span>
    <button id="by-modifier" v-modal.one>Modifier</button>
    <button id="by-argument" v-modal:two>Argument</button>
    <span id="left" />
    <span id="right" />
    <button v-if="state.user" id="user" v-tooltip="state.user.name">User</button>
  </p>
</template>
