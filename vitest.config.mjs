import { availableParallelism } from 'node:os'
import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'vitest/config'

const slow = {
  testTimeout: 60_000,
  hookTimeout: 120_000,
  expect: { poll: { timeout: 10_000, interval: 20 } },
}

const engine = (name, include, overrides) => ({
  test: {
    name,
    include,
    exclude: ELSEWHERE,
    env: { ENGINE: name },
    globalSetup: 'spec/browser/support/setup.js',
    // A worker keeps its connection and its page from one file to the next.
    isolate: false,
    ...slow,
    ...overrides,
  },
})

/** The scenarios that need only a mouse and a keyboard, and so run in every engine. */
const EVERY_ENGINE = ['spec/**/*.browser.spec.js', 'spec/browser/*.spec.js']
const CHROMIUM_ONLY = ['spec/**/*.chromium.spec.js', 'spec/browser/*/**/*.spec.js']
const PACKAGE = ['spec/{package,types}/*.spec.js', 'spec/vue/*.package.spec.js']
const EXAMPLE = 'spec/example/*.spec.js'
const ELSEWHERE = [
  '**/node_modules/**',
  'spec/{bench,package,types,vendors}/**',
  ...PACKAGE,
  EXAMPLE,
]

const jsdom = (name, include, overrides) => ({
  plugins: [vue()],
  test: {
    name,
    include,
    exclude: [...EVERY_ENGINE, ...CHROMIUM_ONLY, ...ELSEWHERE],
    environment: 'jsdom',
    isolate: false,
    setupFiles: 'spec/isolate.js',
    testTimeout: 30_000,
    ...overrides,
  },
})

export default defineConfig({
  test: {
    // A browser test spends much of its time waiting for frames, so there is room for one more.
    maxWorkers: Math.min(availableParallelism() + 1, 8),
    projects: [
      jsdom('unit', ['spec/**/*.spec.js']),
      // The tips' specs once more, on mini with the six features in the opposite order.
      jsdom(
        'reversed',
        ['spec/{display,triggers}/**/*.spec.js', 'spec/api/{options,triggers}.spec.js'],
        {
          env: { ENTRY: 'reversed' },
        },
      ),
      engine('chromium', [...EVERY_ENGINE, ...CHROMIUM_ONLY]),
      engine('chromium', [EXAMPLE], { name: 'example', exclude: [] }),
      engine('firefox', EVERY_ENGINE),
      engine('webkit', EVERY_ENGINE),
      { test: { name: 'vendors', include: ['spec/vendors/*.spec.js'], ...slow } },
      {
        test: {
          name: 'package',
          include: PACKAGE,
          globalSetup: 'spec/package/support/setup.js',
          ...slow,
          // Some of these run a whole build or test run, beside other files' installs.
          testTimeout: 180_000,
          hookTimeout: 600_000,
        },
      },
    ],
  },
})
