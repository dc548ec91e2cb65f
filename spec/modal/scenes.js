import { expect } from 'vitest'
import { centreOf, click, outlast, run, until } from '../browser/support/page.js'

export const modal = (props = '', body = 'Body', id = 'm') =>
  `<ModalDialog id="${id}" title="Title" ${props}>${body}</ModalDialog>`
export const opener = '<button id="open" v-modal.m>Open</button>'
export const isLocked = () =>
  [document.documentElement, document.body].some(
    (box) => getComputedStyle(box).overflowY === 'hidden',
  )

export async function open(selector = '#open') {
  await run(() => void (log.length = 0))
  await click(selector)
  await until(() => log).toContain('modal::shown')
}

export async function expectModalsToStay(...ids) {
  await outlast(300)
  expect(
    await run(() =>
      window
        .all('dialog[open]')
        .map(({ id }) => id)
        .sort(),
    ),
  ).toEqual(ids)
}

/** Waits until a press in the middle of an element would reach it. */
export async function expectInFront(selector) {
  const isHit = (selector, x, y) =>
    $(selector).contains($(selector).getRootNode().elementFromPoint(x, y))
  await expect.poll(async () => run(isHit, selector, ...(await centreOf(selector)))).toBe(true)
}

export const isNative = (id = 'm') => run((id) => $('#' + id).matches(':modal'), id)

export const topModal = (props = '', ...rest) => modal(`layer="top" ${props}`, ...rest)
