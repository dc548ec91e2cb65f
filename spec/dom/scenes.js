// For the tests of Tab in tips and modals, with controls whose stops only the browser knows.
import { emit, mount, outlast, press, run, until } from '../browser/support/page.js'

export const DATE = '<input id="date" type="date" value="2020-02-02" />'
export const RADIOS =
  '<input id="r1" type="radio" name="r" /><input id="r2" type="radio" name="r" checked />'
export const bareModal = (body) =>
  `<ModalDialog id="m" hide-header hide-footer>${body}</ModalDialog>`

/** The ids that a key visits, from the element `from` until it reaches `to`. */
export async function walk(key, from, to) {
  if (from) await run((id) => $(`#${id}`).focus(), from)
  const ids = []
  do {
    await press(key)
    await outlast(0)
    ids.push(await run(() => document.activeElement.id))
  } while (ids.at(-1) !== to && ids.length < 12)
  return ids
}

/** How this browser goes through some markup in a plain page, between #a and #z. */
export async function nativeWalk(markup) {
  await mount(`<button id="a">A</button>${markup}<button id="z">Z</button>`)
  const ids = await walk('Tab', 'a', 'z')
  await run(() => app.unmount())
  return ids
}

export async function openPopover() {
  await run(() => $('#a').click())
  await until(() => log).toContain('popover::shown')
}

export async function openModal() {
  await emit('show::modal', 'm')
  await until(() => log).toContain('modal::shown')
}
