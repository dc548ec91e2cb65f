// Scrolling as people do it: in several steps, with a rest after.
import { expect, test } from 'vitest'
import { click, run, usePage } from '../../browser/support/page.js'
import { testBoth } from '../../entries.js'
import { expectAtTarget, long, SCENES, scroll, show, stage } from './scenes.js'

usePage()

testBoth.each(Object.keys(SCENES))(
  'a tip is at its target after the wheel, the keys and a script scroll %s',
  async (name) => {
    await stage(SCENES[name])
    await show()
    for (const way of Object.values(scroll)) {
      await way()
      await expectAtTarget()
    }
  },
)

testBoth.each([
  ['runs right to left', 'html { direction: rtl }'],
  ['has a gutter on its left', 'html { scrollbar-gutter: stable both-edges }'],
  ['has a relative body', 'body { position: relative; margin: 30px }'],
  ['has a transformed body', 'body { transform: translate(-20px, 30px) }'],
  ['scrolls its body', 'html { overflow: hidden } body { height: 100vh; overflow: auto }', 'body'],
])('a tip is at its target after a scroll of a page that %s', async (_, css, scroller) => {
  await stage({ page: long(), css, scroller })
  await show()
  await expectAtTarget()
  await scroll.wheel()
  await expectAtTarget()
})

testBoth('a tip that takes no pointer is at its target after a scroll', async () => {
  await stage()
  await show({ interactive: false })
  await scroll.wheel()
  await expectAtTarget()
})

test.each(['the page', 'a container'])(
  'a field error is at its target after a scroll of %s',
  async (name) => {
    await stage(SCENES[name])
    await show({ persistent: true, variant: 'danger' })
    await scroll.wheel()
    await expectAtTarget()
  },
)

test("a popover's button takes a click after a scroll", async () => {
  await stage()
  const content = '<button id="b" onclick="window.wasClicked = true">Save</button>'
  await show({ content, html: true, placement: 'top' }, 'popover')
  await scroll.wheel()
  await expectAtTarget()
  await click('#b')
  expect(await run(() => window.wasClicked)).toBe(true)
})
