import { expect, test } from 'vitest'
import {
  boxOf,
  click,
  driver,
  emit,
  expectTips,
  expectTipsToStay,
  frames,
  hover,
  mount,
  outlastScrolling,
  run,
  until,
  usePage,
} from '../../browser/support/page.js'
import { testBoth } from '../../entries.js'

usePage()

testBoth('a tip in a fullscreen element is on top and hoverable', async () => {
  await mount(
    `<div id="stage" style="padding: 100px"><button id="a" data-tooltip="A" @click="$event.target.parentNode.requestFullscreen()">A</button></div>`,
  )
  await click('#a')
  await until(() => document.fullscreenElement?.id).toBe('stage')
  await emit('show::tooltip', 'a')
  await expectTips('A')
  await hover('.tipbus-tip')
  await until(() => $('#stage .tipbus-tip').matches(':hover')).toBe(true)
})

testBoth('a tip is placed right on a page with CSS zoom', async () => {
  await mount('<button id="a" data-tooltip="A">A</button>')
  await run(() => void (document.body.style.zoom = 1.5))
  await emit('show::tooltip', 'a')
  await expectTips('A')
  const [tip, target] = [await boxOf('.tipbus-tip'), await boxOf('#a')]
  expect(tip.x + tip.width / 2).toBeCloseTo(target.x + target.width / 2, 0)
  expect(target.top - tip.bottom).toBeCloseTo(12, 0)
})

test('a tip still follows its target after the window has shrunk around it', async () => {
  await mount(
    '<button id="a" data-tooltip="A" style="position: fixed; left: 200px; top: 99px">A</button>',
  )
  await emit('show::tooltip', 'a')
  await expectTipsToStay('A')
  await driver.page.setViewportSize({ width: 500, height: 400 })
  await expectTipsToStay('A')
  const { x } = await boxOf('.tipbus-tip')
  await run(() => void $('#a').animate({ translate: '-10px' }, { fill: 'forwards' }))
  await until(() => $('.tipbus-tip').getBoundingClientRect().x).toBeCloseTo(x - 10, 0)
})

test('the wheel scrolls the page through a tip, unless the tip scrolls', async () => {
  await mount('<button id="a" style="margin-top: 200px">A</button><div style="height: 3000px" />')
  const wheelOver = async (content, distance) => {
    await emit('show::tooltip', { target: 'a', content, html: true })
    await until(() => !!$('.tipbus-tip[data-side]')).toBe(true)
    await frames()
    await hover('.tipbus-content')
    await driver.page.mouse.wheel(0, distance)
  }
  await wheelOver('Short', 50)
  await until(() => scrollY).toBe(50)
  await wheelOver('Long<br>'.repeat(100), -50)
  await outlastScrolling()
  expect(await run(() => scrollY)).toBe(50)
})
