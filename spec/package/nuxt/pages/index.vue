<template>
  <main>
    <button id="attribute" data-hint="Tip of attribute">Attribute</button>
    <button id="directive" v-tooltip="'Tip of directive'">Directive</button>
    <button id="html" v-tooltip.html="'<b>dirty</b>'">Markup</button>
    <TooltipTrigger>
      <button id="slots">Slots</button>
      <template #content>Tip of slots</template>
    </TooltipTrigger>
    <button id="command" @click="bus.emit('show::popover', 'pinned-tip')">Command</button>
  </main>
</template>
