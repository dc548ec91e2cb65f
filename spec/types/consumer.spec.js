// The files in consumer/ say what must compile, and with `@ts-expect-error` what must not.
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import {
  exec,
  installPacked,
  locked,
  NEXT_VUE,
  OLDEST_VUE,
  tool,
  useFolder,
} from '../package/support/host.js'

const CONSUMER = 'spec/types/consumer'

describe.each([locked('vue'), OLDEST_VUE, NEXT_VUE])(
  'a strict consumer with Vue %s',
  { timeout: 180_000 },
  (vue) => {
    const host = useFolder()
    beforeAll(async () => {
      await installPacked(host, { vue })
      cpSync(CONSUMER, host, { recursive: true })
      const program = readFileSync(join(host, 'mini/MiniProgram.vue'), 'utf8')
        .replace('vue-tipbus/mini.css', 'vue-tipbus/style.css')
        .replace('vue-tipbus/mini', 'vue-tipbus')
        .replace('../exactly', './exactly')
      writeFileSync(join(host, 'MiniProgram.vue'), program)
    })

    /** Returns the paths of the files that were checked. */
    async function check(project) {
      const { stdout } = await exec(host, [tool('vue-tsc'), '--project', project, '--listFiles'])
      return stdout.trim().split('\n')
    }
    const endingIn = (name) => expect.stringContaining(join('/', name))

    test("compiles scripts and templates for a bundler, and mini's program too", async () => {
      const sources = readdirSync(CONSUMER).filter((name) => /\.(ts|vue)$/.test(name))
      const expected = [...sources, 'MiniProgram.vue', 'vue-tipbus.d.mts'].map(endingIn)
      expect(await check('tsconfig.json')).toEqual(expect.arrayContaining(expected))
    })

    test("compiles with the lazy entry, and none of the main entry's types", async () => {
      const checked = await check('lazy/tsconfig.json')
      const expected = ['LazyTemplate.vue', 'script.ts', 'lazy.d.mts'].map(endingIn)
      expect(checked).toEqual(expect.arrayContaining(expected))
      expect(checked).not.toContainEqual(endingIn('vue-tipbus.d.mts'))
    })

    test("compiles with mini and its features, and none of the main entry's types", async () => {
      const checked = await check('mini/tsconfig.json')
      const expected = ['MiniProgram.vue', 'MiniFeatures.vue', 'mini.d.mts'].map(endingIn)
      expect(checked).toEqual(expect.arrayContaining(expected))
      expect(checked).not.toContainEqual(endingIn('vue-tipbus.d.mts'))
    })

    test('compiles as CommonJS for Node', async () => {
      const expected = ['vue-tipbus.d.ts', 'lazy.d.ts'].map(endingIn)
      expect(await check('tsconfig.node.json')).toEqual(expect.arrayContaining(expected))
    })
  },
)
