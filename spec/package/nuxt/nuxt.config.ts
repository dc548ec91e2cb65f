export default defineNuxtConfig({
  modules: ['vue-tipbus/nuxt'],
  tipbus: {
    attribute: 'data-hint',
    tooltip: { delay: 0, variant: 'info' },
  },
  compatibilityDate: '2025-07-15',
  telemetry: false,
  devtools: { enabled: false },
  app: { head: { link: [{ rel: 'icon', href: 'data:,' }] } },
  // A production build then says what it could not hydrate.
  vite: { define: { __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'true' } },
  typescript: {
    tsConfig: {
      vueCompilerOptions: { checkUnknownComponents: true, checkUnknownDirectives: true },
    },
  },
})
