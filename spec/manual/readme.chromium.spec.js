// The README's samples, run as they are printed. spec/package/install.spec.js installs from git.
import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { sampleIn } from '../package/support/manual.js'
import { button, expectModals, expectTips, open, page, useSamples } from './support.js'

useSamples()

const main = sampleIn('README.md', '// main.ts')
const app = sampleIn('README.md', '<!-- App.vue')
const popoverAndModal = sampleIn('README.md', '<ModalDialog')

const outgrow = (sample, entry = 'vue-tipbus') =>
  sample.replace('mini.css', 'style.css').replace('vue-tipbus/mini', entry)

test('those are all of its samples', () => {
  const blocks = readFileSync('README.md', 'utf8').matchAll(/^```(\w+)\n(.*?)^```/gms)
  const samples = [...blocks].filter(([, language]) => language !== 'sh').map((block) => block[2])
  expect(samples).toEqual([main, app, popoverAndModal])
})

test.each([
  ['as it is', (sample) => sample],
  ['with the main entry', outgrow],
])('the first example works %s', async (_, change) => {
  await open({ 'main.ts': change(main), 'App.vue': change(app) })
  await button('Save').hover()
  await expectTips('Saves a draft')
  await page.getByRole('link').hover()
  await expectTips('Any markup, created only while shown')
  await button('Where do I save?').click()
  await expectTips('Saves a draft')
  // A press would close it too.
  await button('Hide all').dispatchEvent('click')
  await expectTips()
})

test.each([
  ['vue-tipbus', '<TooltipDisplay />'],
  ['vue-tipbus/lazy', ''],
])('the popover and the modal work with %s', async (entry, display) => {
  await open({
    'main.ts': outgrow(main, entry),
    'Sample.vue': popoverAndModal,
    'App.vue': `<script setup>import Sample from './Sample.vue'</script>
      <template><Sample />${display}</template>`,
  })
  await button('Plan').click()
  await expectTips(expect.stringContaining('Renews in May'))
  await button('Got it').click()
  await expectTips()

  expect(await page.getByText('Drafts are kept').isVisible()).toBe(false)
  await button('Help').click()
  await page.getByText('Drafts are kept').waitFor()
  await button('OK').click()
  await expectModals(0)
})
