// What screen readers and a phone's back gesture get of a modal with no options.
import { describe, expect, test } from 'vitest'
import {
  click,
  driver,
  emit,
  expectModals,
  expectTips,
  frames,
  mount,
  press,
  run,
  set,
  until,
  usePage,
} from '../browser/support/page.js'
import { expectModalsToStay, modal, open, opener, topModal } from './scenes.js'

usePage()

const FLOATING = 'position: fixed; top: 300px; left: 350px'
const bare = (body, id) => modal('hide-header hide-footer', body, id)

/** The texts in Chromium's accessibility tree. */
async function offered() {
  const session = await driver.newSession()
  const { nodes } = await session.send('Accessibility.getFullAXTree')
  await session.detach()
  const texts = nodes.filter(({ ignored, role }) => !ignored && role.value === 'StaticText')
  return texts.map(({ name }) => name.value.trim()).sort()
}
const expectOffered = (...texts) => expect.poll(offered).toEqual(texts)

describe('screen readers', () => {
  test('get the modal and live regions, and then the page as it was', async () => {
    await mount(`${opener}<p aria-hidden="true">Icon</p><p aria-hidden="false">Text</p>
      <div><button>Near</button><p role="status">Status</p></div><p aria-live="off">Quiet</p>
      <header style="${FLOATING}; z-index: 2000">Header</header>${bare('Body')}`)
    const html = () => $('#app').outerHTML
    const before = await run(html)
    await open()
    await expectOffered('Body', 'Status')
    await press('Escape')
    await expectOffered('Header', 'Near', 'Open', 'Quiet', 'Status', 'Text')
    expect(await run(html)).toBe(before)
  })

  test.each([
    [
      'a list in a portal',
      `<Teleport to="body"><div><p v-show="on" style="${FLOATING}">New</p></div></Teleport>`,
    ],
    [
      'a dialog in the page',
      `<div><p v-show="on" role="dialog" style="${FLOATING}; z-index: 2001">New</p></div>`,
    ],
    ['a live region', '<div><p v-if="on" role="alert">New</p></div>'],
  ])('get %s that comes later, but no more of the page', async (_, markup) => {
    await mount(
      `${opener}${markup}<p v-if="on">Page</p><Teleport to="body"><p v-if="on">End</p></Teleport>${bare('Body')}`,
      () => ({ on: false }),
    )
    await open()
    await set({ on: true })
    await expectOffered('Body', 'New')
  })

  test("get a native popover of the page's, and a tip", async () => {
    await mount(
      `${opener}<p id="note" popover="manual">Note</p>${bare('<b id="a" data-tooltip="Tip">Body</b>')}`,
    )
    await open()
    await run(() => $('#note').showPopover())
    await expectOffered('Body', 'Note')
    await emit('show::tooltip', 'a')
    await expectTips('Tip')
    await expect.poll(offered).toContain('Tip')
  })

  test.each([
    ['page', bare('Upper', 'n')],
    ['top', topModal('hide-header hide-footer', 'Upper', 'n')],
  ])('get only the upper modal, in the %s layer, and then the lower', async (_, upper) => {
    await mount(opener + bare('Lower') + upper)
    await open()
    await emit('show::modal', 'n')
    await expectOffered('Upper')
    await emit('hide::modal', 'n')
    await expectOffered('Lower')
  })

  test('do not get the page when the lower modal closes first', async () => {
    await mount(opener + bare('Lower') + bare('Upper', 'n'))
    await open()
    await emit('show::modal', 'n')
    await emit('hide::modal', 'm')
    await expectModals('n')
    await expectOffered('Upper')
    await emit('hide::modal')
    await expectOffered('Open')
  })

  test('do not get the page when a menu that had hidden it closes', async () => {
    await mount(opener + bare('Body'))
    await run(() => ['#app', '#m'].forEach((part) => ($(part).ariaHidden = 'true')))
    await open()
    await run(() => $('#app').removeAttribute('aria-hidden'))
    await expectOffered('Body')
    await press('Escape')
    await expectOffered('Open')
  })

  test('get the page behind a modal that lets focus out', async () => {
    await mount(opener + modal('no-enforce-focus hide-header hide-footer'))
    await open()
    await expectOffered('Body', 'Open')
  })
})

describe('a back gesture', () => {
  /** No desktop browser has the gesture, so this asks the watchers as one would. */
  async function mountWatched(template) {
    await run(() => {
      window.watchers = new Set()
      window.CloseWatcher = class extends window.CloseWatcher {
        constructor() {
          super()
          window.watchers.add(this)
          this.addEventListener('close', () => window.watchers.delete(this))
        }
        destroy() {
          window.watchers.delete(this)
          super.destroy()
        }
      }
    })
    await mount(template, () => ({ cause: null, refuses: true }))
    await open()
  }
  const goBack = () => run(() => [...window.watchers].forEach((watcher) => watcher.requestClose()))

  test('closes one modal at a time, and is then left to the browser', async () => {
    await mountWatched(
      opener + modal('no-fade @hide="cause = $event.trigger"') + modal('no-fade', '', 'n'),
    )
    await emit('show::modal', 'n')
    await goBack()
    await expectModalsToStay('m')
    await goBack()
    await expectModals()
    expect(await run(() => [state.cause, window.watchers.size])).toEqual(['esc', 0])
  })

  test('can be refused, and works after that', async () => {
    await mountWatched(opener + modal('@hide="refuses && $event.preventDefault()"'))
    await goBack()
    await goBack()
    await expectModalsToStay('m')
    await set({ refuses: false })
    await goBack()
    await expectModals()
  })
})

test('Tab does not search the page, or a live list in it', async () => {
  await mount(
    `${opener}${modal('', '<input id="field">')}<ul aria-live="polite"><li v-for="n in 3000"><a href="#">Row</a></li></ul>`,
  )
  await open()
  await click('#field')
  await frames()
  await run(() => {
    window.calls = 0
    for (const [{ prototype }, name, weight] of [
      [Element, 'matches', 1],
      [Document, 'querySelectorAll', 3000],
    ]) {
      const original = prototype[name]
      prototype[name] = function (...args) {
        window.calls += weight
        return original.apply(this, args)
      }
    }
  })
  await press('Tab')
  await frames()
  await until(() => document.activeElement.textContent).toBe('Cancel')
  expect(await run(() => window.calls)).toBeLessThan(1000)
})
