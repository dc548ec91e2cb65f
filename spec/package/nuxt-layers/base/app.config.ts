export default defineAppConfig({
  tipbus: {
    sanitize: () => 'The layer',
    modal: { okTitle: 'The layer' },
    tooltip: { delay: 0, variant: 'info' },
    presets: { named: { content: () => 'The layer' } },
  },
})
