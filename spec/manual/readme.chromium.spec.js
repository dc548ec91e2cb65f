// The README's samples, run as they are printed. spec/package/install.spec.js installs from git.
import { expect, test } from 'vitest'
import { sampleIn } from '../package/support/manual.js'
import {
  button,
  expectModals,
  expectTips,
  MINI_WITH_FEATURES,
  open,
  page,
  useSamples,
} from './support.js'

useSamples()

const main = sampleIn('README.md', '// main.ts')
const app = sampleIn('README.md', '<!-- App.vue')
const popoverAndModal = sampleIn('README.md', '<ModalDialog')

const outgrow = (sample, entry = 'vue-tipbus') =>
  sample.replace('mini.css', 'style.css').replace('vue-tipbus/mini', entry)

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
  ['the main entry', outgrow(main), '<TooltipDisplay />'],
  ['the lazy entry', outgrow(main, 'vue-tipbus/lazy'), ''],
  ['mini', MINI_WITH_FEATURES.replace('mini.css', 'style.css'), '<TooltipDisplay />'],
])('the popover and the modal work with %s', async (_, main, display) => {
  await open({
    'main.ts': main,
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
