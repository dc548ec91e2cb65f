<template>
  <button data-tooltip="Save the draft">Save</button>
  <button
    data-tooltip="Send it now"
    data-tooltip-placement="bottom"
  >
    Send
  </button>
</template>
