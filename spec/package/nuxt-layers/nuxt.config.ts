export default defineNuxtConfig({
  extends: ['./base'],
  modules: ['vue-tipbus/nuxt'],
  tipbus: { directives: { tooltip: 'hint', modal: 'open-modal' } },
  compatibilityDate: '2025-07-15',
  telemetry: false,
  devtools: { enabled: false },
  app: { head: { link: [{ rel: 'icon', href: 'data:,' }] } },
  typescript: { tsConfig: { vueCompilerOptions: { checkUnknownDirectives: true } } },
})
