<template>
  <button v-modal.settings>Settings…</button>
  <ModalDialog id="settings" title="Settings" size="lg" ok-only>
    <button
      v-modal.advanced
      v-tooltip.hover="'Opens a second modal'"
    >
      Advanced…
    </button>
  </ModalDialog>
  <ModalDialog
    id="advanced"
    title="Advanced"
    size="sm"
    centered
    ok-only
  >
    <button v-popover="'Escape closes me first.'">Popover</button>
  </ModalDialog>
</template>
