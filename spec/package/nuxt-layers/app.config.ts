export default defineAppConfig({
  tipbus: {
    sanitize: (html) => html.replace('dirty', 'clean'),
    modal: () => ({ okTitle: useState('okTitle', () => 'Fine').value }),
    tooltip: { customClass: 'merged' },
    presets: { named: { content: (target) => `Tip of ${target?.id}` } },
  },
})
