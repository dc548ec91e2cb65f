// `boxOf` is the judge of where a tip is, so it is tried here on tips whose rects lie.
import { describe, expect, test } from 'vitest'
import { boxOf, frames, mount, run, usePage } from './support/page.js'

usePage()

const TIP = `<div popover="manual" class="tipbus-tip" data-side="top" data-instant style="left: 300px; top: 200px">
  <p style="margin: 20px">A tip</p></div>
  <dialog style="inset: 190px auto auto 290px; margin: 0; width: 20px; height: 200px"></dialog>`

async function draw(prepare) {
  await mount(TIP)
  await run(() => $('.tipbus-tip').showPopover())
  await run(prepare)
  await frames()
}

const claim = (down) =>
  run((down) => {
    const { x, y, width, height } = $('.tipbus-tip').getBoundingClientRect()
    window.trueRectOf = () => new DOMRect(x, y + down, width, height)
  }, down)

describe.each([
  ['takes the pointer', () => {}, 'hit test'],
  ['takes no pointer', () => void ($('.tipbus-tip').style.pointerEvents = 'none'), 'screenshot'],
  ['is inert', () => void ($('.tipbus-tip').inert = true), 'screenshot'],
  ['is partly under a modal', () => $('dialog').showModal(), 'screenshot'],
  ['is partly off screen', () => void ($('.tipbus-tip').style.left = '-20px'), 'hit test'],
])('a tip that %s', (_, prepare, means) => {
  test(`passes where it is painted, and fails a ${means} 6 px away`, async () => {
    await draw(prepare)
    expect((await boxOf('.tipbus-tip')).y).toBe(200)
    await claim(6)
    await expect(boxOf('.tipbus-tip p')).rejects.toThrow(means)
  })
})

test('a tip that takes no pointer fails when it is painted off screen', async () => {
  await draw(() => void ($('.tipbus-tip').style.cssText += 'top: -200px; pointer-events: none'))
  await claim(400)
  await expect(boxOf('.tipbus-tip')).rejects.toThrow('a screenshot lacks it')
})
