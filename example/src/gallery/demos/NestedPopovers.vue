<template>
  <PopoverTrigger title="Share" placement="top">
    <button>Share</button>
    <template #content>
      <p>Anyone with the link can read.</p>
      <PopoverTrigger title="Permissions">
        <button>Permissions</button>
        <template #content>
          <button v-tooltip.bottom="'A third layer'">
            Hover me
          </button>
        </template>
      </PopoverTrigger>
    </template>
  </PopoverTrigger>
</template>
