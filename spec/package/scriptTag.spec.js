// The manual's page for a script tag, with each file that its table names.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { beforeAll, describe, expect, test } from 'vitest'
import { expectModals, expectTips, useChromium } from './support/browser.js'
import { exec, installPacked, locked, useFolder } from './support/host.js'
import { sampleIn } from './support/manual.js'

const SAMPLE = sampleIn('docs/reference/entries.md', 'VueTipbus.tipbus')

const host = useFolder()
const open = useChromium()
beforeAll(() => installPacked(host, { vue: locked('vue') }))

const read = (path) => readFileSync(join(host, 'node_modules', path))

function visit(script, stylesheet, vue = 'vue.global.prod.js') {
  const html = SAMPLE.replace('mini.umd.prod.js', script)
    .replace('mini.css', stylesheet)
    .replace('vue.global.prod.js', vue)
  const files = [...html.matchAll(/(?:href|src)="(.*?)"/g)].map(([, path]) => [path, read(path)])
  return open({ '/': `<!doctype html>${html}`, ...Object.fromEntries(files) }, '/')
}

describe.each([
  { entry: 'vue-tipbus', name: 'vue-tipbus', stylesheet: 'style.css' },
  { entry: 'vue-tipbus/mini', name: 'mini', stylesheet: 'mini.css' },
])('$entry', ({ entry, name, stylesheet }) => {
  const [development, production] = [`${name}.umd.js`, `${name}.umd.prod.js`]

  test.each([development, production])(
    "%s has the entry's exports, and shows tips",
    async (file) => {
      const { stdout } = await exec(host, [
        'node',
        '-p',
        `Object.keys(require('${entry}')).sort().join()`,
      ])
      const { page } = await visit(file, stylesheet)
      expect(await page.evaluate('Object.keys(VueTipbus).sort().join()')).toBe(stdout.trim())
      await page.hover('button')
      await expectTips(page, 'Saves a draft')
      await page.evaluate("VueTipbus.bus.emit('hide::all')")
      await expectTips(page)
    },
  )

  test.each([
    [development, 'warns', [expect.stringContaining('unknown id "missing"')]],
    [production, 'does not warn', []],
  ])("with Vue's development build, %s %s of a mistake", async (file, _, warnings) => {
    const { page, problems } = await visit(file, stylesheet, 'vue.global.js')
    await page.evaluate("VueTipbus.bus.emit('show::tooltip', 'missing')")
    await page.hover('button')
    await expectTips(page, 'Saves a draft')
    expect(problems.splice(0)).toEqual(warnings)
  })

  test('the production file leaves the checks out', () => {
    const [checked, lean] = [development, production].map((file) => read(`vue-tipbus/dist/${file}`))
    const messages = /No display is mounted|unknown id/i
    expect(String(checked)).toMatch(messages)
    expect(String(lean)).not.toMatch(messages)
    expect(gzipSync(lean).length).toBeLessThan(gzipSync(checked).length)
  })
})

test("the main entry's production file opens a message box", async () => {
  const { page } = await visit('vue-tipbus.umd.prod.js', 'style.css')
  const answer = page.evaluate("VueTipbus.confirmDialog('Sure?')")
  await expectModals(page, 'Sure?')
  await page.getByRole('button', { name: 'OK' }).click()
  expect(await answer).toBe(true)
})
