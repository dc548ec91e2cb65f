export default defineAppConfig({
  tipbus: {
    sanitize: (html) => html.replace('dirty', 'clean'),
    modal: () => ({ okTitle: useState('okTitle', () => 'Fine').value }),
  },
})
