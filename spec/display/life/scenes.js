export const popover = (content, props = '', id = 'a') =>
  `<PopoverTrigger ${props}><button id="${id}">Open</button><template #content="{ close }">${content}</template></PopoverTrigger>`
