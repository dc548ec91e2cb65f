// The four things that a keyboard scenario runs in. The bare <dialog> is the reference.
// A host's `show` and `hide` run in the page.
import { expect } from 'vitest'
import { click, frames, mount, outlast, press, run, until } from '../browser/support/page.js'

const modalIn = (layer) => ({
  name: `a modal in the ${layer} layer`,
  markup: (content) => `<button id="open" v-modal.host>Open</button>
    <ModalDialog id="host" layer="${layer}" aria-label="Host" hide-header hide-footer no-fade>${content}</ModalDialog>`,
  show: () => bus.emit('show::modal', 'host'),
  hide: () => bus.emit('hide::modal', 'host'),
})

export const BARE_DIALOG = {
  name: 'a bare dialog',
  markup: (content) => `<button id="open" @click="$refs.host.showModal()">Open</button>
    <dialog id="host" ref="host" tabindex="-1">${content}</dialog>`,
  show: () => $('#host').showModal(),
  hide: () => $('#host').close(),
}

export const POPOVER = {
  name: 'a popover',
  markup: (content) => `<PopoverTrigger no-fade>
      <template #target><button id="open">Open</button></template>
      <template #content><div>Host</div>${content}</template>
    </PopoverTrigger>`,
  show: () => $('#open').click(),
  hide: () => bus.emit('hide::popover'),
}

// Only Chromium's will do: Firefox's hides from scripts that Tab has left the page, and WebKit's
// closes for the Escape that ends a composition.
const REFERENCE = process.env.ENGINE === 'chromium' ? [BARE_DIALOG] : []

export const DIALOGS = [...REFERENCE, modalIn('top'), modalIn('page')]
export const HOSTS = [...DIALOGS, POPOVER]

/** Gives `describe.each` whole names: it cuts a `$name` short. */
export const named = (hosts) => hosts.map((host) => [host.name, host])

/** A host and its opener, between two buttons of the page. */
export const pageWith = (host, content) =>
  `<button id="before">Before</button>${host.markup(content)}<button id="after">After</button>`

const isOpen = () => !!$('#host[open], .tipbus-tip[data-side]:popover-open')

export async function expectOpen() {
  await until(isOpen).toBe(true)
  await frames()
}

export const expectClosed = () => until(isOpen).toBe(false)

export async function expectToStayOpen() {
  await outlast(300)
  expect(await run(isOpen), 'is open').toBe(true)
}

/** Mounts a host with some content, and opens it. Handlers can push to `heard`. */
export async function openWith(host, content) {
  await mount(pageWith(host, content), () => ({ heard: [] }))
  await click('#open')
  await expectOpen()
}

export const focus = (selector) => run((selector) => $(selector).focus(), selector)
export const heard = () => run(() => [...state.heard])

/** What has focus once a key's timers have run. A group of radio buttons goes by its name. */
export const focused = () =>
  run(async () => {
    await new Promise((done) => setTimeout(done))
    let active = document.activeElement
    while (active.shadowRoot?.activeElement) active = active.shadowRoot.activeElement
    const isUnchecked = active.matches('[type=radio]:indeterminate')
    return isUnchecked ? active.name : active.id || active.localName
  })

/** Presses a key several times, and lists where focus is after each. */
export async function walk(host, key, times) {
  const path = []
  while (path.length < times) {
    await press(key)
    // A bare dialog wraps by way of the browser's own controls.
    for (let extra = 0; host === BARE_DIALOG && extra < 3; extra++) {
      if ((await focused()) !== 'body') break
      await press(key)
    }
    path.push(await focused())
  }
  return path
}
