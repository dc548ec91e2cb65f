import { fileURLToPath } from 'node:url'
import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'vite'
import { webFeatures } from './webFeatures.mjs'

const lib = (path) => fileURLToPath(new URL(`../lib/${path}`, import.meta.url))

export default defineConfig({
  base: './',
  plugins: [vue(), webFeatures()],
  resolve: {
    alias: [
      { find: /^vue-tipbus$/, replacement: lib('index.ts') },
      { find: /^vue-tipbus\/style\.css$/, replacement: lib('styles/index.css') },
    ],
  },
  // Named here, so that a first visit is not reloaded when Vite comes across one of them.
  optimizeDeps: { include: ['vue', 'mitt'] },
})
