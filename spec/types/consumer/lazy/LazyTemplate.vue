<!-- The lazy plugin's types declare what it registers, and no more. -->
<template>
  <button v-tooltip="'A'" v-popover="{ title: 'A' }" />
  <TooltipTrigger placement="top" />
  <PopoverTrigger title="A" />

  <!-- @vue-expect-error: no such placement -->
  <button v-tooltip="{ placement: 'above' }" />
  <!-- @vue-expect-error: no such placement -->
  <PopoverTrigger placement="above" />
  <!-- @vue-expect-error: not registered -->
  <ModalDialog />
  <!-- @vue-expect-error: not registered -->
  <button v-modal.question />
</template>
