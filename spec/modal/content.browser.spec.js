// An application's own content, in a modal with no options.
import { expect, test } from 'vitest'
import {
  addStyle,
  click,
  emit,
  expectModals,
  mount,
  press,
  run,
  set,
  until,
  usePage,
} from '../browser/support/page.js'
import { testWith } from '../entries.js'
import { modal, open, opener } from './scenes.js'

usePage()

test('Cancel does not click the row that declares the modal', async () => {
  await mount(`${opener}<div @click="clicks++">Row${modal()}</div>`, () => ({ clicks: 0 }))
  await open()
  await click('.tipbus-bg-secondary')
  await expectModals()
  expect(await run(() => state.clicks)).toBe(0)
})

const TEXT = 'The order was sent, and is on its way to the customer. '.repeat(6)
const ADDRESS = `https://example.com/${'a'.repeat(120)}`
const WORDS = [TEXT, ADDRESS]
  .map(
    (
      text,
    ) => `<p style="display: flex"><b class="word">Status</b><span class="long">${text}</span></p>
      <table><tbody><tr><th class="word">Status</th><td class="long">${text}</td></tr></tbody></table>
      <p class="long">${text}</p>`,
  )
  .join('')

testWith('popovers').each([
  ['modal', modal('', WORDS)],
  [
    'popover',
    `<PopoverTrigger id="m"><button>A</button><template #content>${WORDS}</template></PopoverTrigger>`,
  ],
])('in a %s a word stays whole, and a long address wraps', async (kind, template) => {
  await mount(template)
  await emit(`show::${kind}`, 'm')
  await until(() => log).toContain(`${kind}::shown`)
  const wraps = (selector) =>
    window.all(selector).map((element) => {
      const range = new Range()
      range.selectNodeContents(element)
      return range.getClientRects().length > 1
    })
  await until(wraps, '.long').toEqual(Array(6).fill(true))
  expect(await run(wraps, '.word')).toEqual(Array(4).fill(false))
})

test('a title that is one long word leaves the close button in the modal', async () => {
  await mount(`${opener}<ModalDialog id="m" title="${'a'.repeat(120)}" />`)
  await open()
  expect(await run(() => $('#m').scrollWidth <= $('#m').clientWidth)).toBe(true)
})

test('scoped CSS reaches a modal that is the root of a wrapper', async () => {
  await addStyle('.wide[data-v-page] { width: 700px } .own[data-v-wrapper] { height: 300px }')
  await mount(`${opener}<Page />`, () => {
    const MyModal = { __scopeId: 'data-v-wrapper', template: '<ModalDialog id="m" class="own" />' }
    const Page = {
      __scopeId: 'data-v-page',
      components: { MyModal },
      template: '<p><MyModal class="wide" /></p>',
    }
    return { components: Vue.markRaw({ Page }) }
  })
  await open()
  expect(await run(() => [$('#m').offsetWidth, $('#m').offsetHeight])).toEqual([700, 300])
})

test('a modal that mounts in a cached view waits until that is back', async () => {
  await mount(`${opener}<KeepAlive><View :key="view" :name="view" /></KeepAlive>`, () => ({
    view: 'First',
    isLoaded: false,
    components: Vue.markRaw({
      View: {
        props: ['name'],
        setup: () => ({ state }),
        template: `<p><ModalDialog v-if="name === 'Second' || state.isLoaded" id="m" :title="name" /></p>`,
      },
    }),
  }))
  const title = () => $('[open] h5')?.textContent
  await set({ view: 'Second' })
  await set({ isLoaded: true })
  await open()
  expect(await run(title)).toBe('Second')
  await set({ view: 'First' })
  await expectModals()
  await open()
  expect(await run(title)).toBe('First')
})

test('an iframe is not loaded again by an opening', async () => {
  await mount(opener + modal('', '<iframe srcdoc="Text" />'))
  await until(() => $('iframe').contentDocument.body?.textContent).toBe('Text')
  await run(() => void ($('iframe').contentWindow.draft = 'Draft'))
  await open()
  await press('Escape')
  await expectModals()
  expect(await run(() => $('iframe').contentWindow.draft)).toBe('Draft')
})
