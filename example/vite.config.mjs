import { fileURLToPath } from 'node:url'
import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'vite'
import { webFeatures } from './webFeatures.mjs'

const here = (path) => fileURLToPath(new URL(path, import.meta.url))
const lib = (path) => here(`../lib/${path}`)

export default defineConfig({
  base: './',
  plugins: [vue(), webFeatures()],
  resolve: {
    alias: [
      { find: /^vue-tipbus$/, replacement: lib('index.ts') },
      { find: /^vue-tipbus\/style\.css$/, replacement: lib('styles/index.css') },
      { find: /^vue-tipbus\/mini$/, replacement: lib('mini.ts') },
      { find: /^vue-tipbus\/features$/, replacement: lib('features.ts') },
      { find: /^vue-tipbus\/mini\.css$/, replacement: lib('styles/mini.css') },
    ],
  },
  build: { rolldownOptions: { input: ['index.html', 'mini.html'].map(here) } },
  // Named here, so that a first visit is not reloaded when Vite comes across one of them.
  optimizeDeps: { include: ['vue', 'mitt'] },
})
