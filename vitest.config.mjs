import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'vitest/config'

const slow = {
  testTimeout: 60_000,
  hookTimeout: 120_000,
  expect: { poll: { timeout: 10_000, interval: 20 } },
}

const engine = (name, include) => ({
  test: { name, include, env: { ENGINE: name }, ...slow },
})

/** The scenarios that need only a mouse and a keyboard, and so run in every engine. */
const EVERY_ENGINE = 'spec/browser/*.spec.js'

export default defineConfig({
  test: {
    projects: [
      {
        plugins: [vue()],
        test: {
          name: 'unit',
          include: ['spec/{bus,triggers,display,modal}/**/*.spec.js', 'spec/*.spec.js'],
          environment: 'jsdom',
          testTimeout: 30_000,
        },
      },
      engine('chromium', ['spec/browser/**/*.spec.js']),
      engine('firefox', [EVERY_ENGINE]),
      engine('webkit', [EVERY_ENGINE]),
      {
        test: {
          name: 'package',
          include: ['spec/{package,types}/*.spec.js'],
          ...slow,
          hookTimeout: 600_000,
        },
      },
    ],
  },
})
