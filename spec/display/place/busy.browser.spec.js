import { describe, expect, test } from 'vitest'
import {
  addStyle,
  attribute,
  boxOf,
  click,
  emit,
  expectTips,
  frames,
  mount,
  outlastScrolling,
  press,
  run,
  until,
  usePage,
} from '../../browser/support/page.js'
import { expectAbove, place } from './scenes.js'

usePage({ realTime: true })

const inPane = (target) => `<div id="pane" style="height: 300px; overflow: auto">
  <p style="margin: 150px 100px 2000px">${target}</p></div><div style="height: 2000px"></div>`

/** Goes on until `window.stopped` is set. `window.count` is the number of frames so far. */
const everyFrame = (change) =>
  run((change) => {
    window.count = 0
    const next = () => {
      if (window.stopped) return
      change(++window.count)
      requestAnimationFrame(next)
    }
    next()
  }, change)

const shakePane = () => everyFrame((count) => ($('#pane').scrollTop = 2 * (count % 10)))
const stop = () => run(() => void (window.stopped = true)).then(frames)
const shakeFor = async (count) => {
  await shakePane()
  await until(() => window.count).toBeGreaterThan(count)
}
const expectInPlace = async () => expectAbove(await boxOf('.tipbus-tip'), await boxOf('#a'))

describe('while its target scrolls', () => {
  test.each([
    ['no style', ''],
    ['a style', 'style="color:red"'],
    ['an anchor name', 'style="anchor-name:--own"'],
  ])('a target with %s keeps its style', async (_, style) => {
    await mount(inPane('<span id="slot"></span>'))
    await run((html) => void ($('#slot').innerHTML = html), `<button id="a" ${style}>A</button>`)
    const before = await run(() => $('#a').outerHTML)
    const ownStyle = await attribute('#a', 'style')
    await place()
    await shakeFor(8)
    expect(await attribute('#a', 'style')).toBe(ownStyle)
    await emit('hide::all')
    await until(() => $('#a').outerHTML).toBe(before)
  })

  test('a tip is in its place in the frame after the last scroll, and at rest', async () => {
    await mount(inPane('<button id="a">A</button>'))
    await place()
    await shakeFor(8)
    await run(() => void ((window.stopped = true), ($('#pane').scrollTop = 70)))
    await frames()
    await expectInPlace()
    await outlastScrolling()
    await expectInPlace()
  })

  test('a tip flips at the edge, and closes when its target has left', async () => {
    await mount('<button id="a" style="margin: 0 200px 2000px">A</button>')
    await run(() => scrollTo(0, $('#a').offsetTop - 70))
    await place()
    await run(() => {
      window.sides = new Set()
      bus.on('tooltip::hide', () => (window.stopped = true))
    })
    await everyFrame(() => (window.sides.add($('.tipbus-tip').dataset.side), scrollBy(0, 3)))
    await expectTips()
    expect(await run(() => [...window.sides])).toEqual(['top', 'bottom'])
  })

  test('a tip keeps up when the page keeps rewriting the style of the target', async () => {
    await mount(inPane('<button id="a">A</button>'))
    await run(() => $('#pane').addEventListener('scroll', () => ($('#a').style.cssText = '')))
    await place()
    await shakeFor(8)
    await stop()
    await expectInPlace()
  })

  test('a tip does not jump to the corner when its target is hidden', async () => {
    await mount(inPane('<button id="a">A</button>'))
    const { tip } = await place()
    await shakeFor(8)
    const left = await run(async () => {
      const { style } = $('.tipbus-tip')
      $('#a').hidden = true
      await new Promise((hidden) => bus.on('tooltip::hidden', hidden))
      return parseFloat(style.left)
    })
    expect(left).toBeCloseTo(tip.x, 0)
  })

  test.each([
    ['removed', () => $('#a').remove()],
    ['reused', () => Object.assign($('#a'), { name: 'other', style: 'margin-left: 300px' })],
  ])('a card that was typed in stays where it was when its element is %s', async (_, change) => {
    await mount(
      inPane(`<PopoverTrigger selector="button" :get-item="(button) => ({ id: button.name })">
        <button id="a" name="row">A</button><template #content><input id="field"></template></PopoverTrigger>`),
    )
    await click('#a')
    await until(() => log).toContain('popover::shown')
    await click('#field')
    await press('x')
    const before = await boxOf('.tipbus-tip')
    await shakeFor(8)
    await run((change) => void change(), change)
    await until(() => $('.tipbus-tip').style.position).toBe('')
    const frozen = await boxOf('.tipbus-tip')
    expect(frozen.x).toBeCloseTo(before.x, 0)
    expect(Math.abs(frozen.y - before.y)).toBeLessThan(20)
    await run(() => void ((window.stopped = true), ($('#pane').scrollTop = 900)))
    await outlastScrolling()
    expect(await boxOf('.tipbus-tip')).toEqual(frozen)
  })

  test('a fixed element in a card stays where it is', async () => {
    await mount(inPane('<button id="a">A</button>'))
    await addStyle('#fixed { position: fixed; inset: 10px auto auto 20px }')
    await place({ content: 'Card <b id="fixed">Fixed</b>', html: true }, 'popover')
    await shakeFor(8)
    expect(await boxOf('#fixed')).toMatchObject({ x: 20, y: 10 })
  })
})

describe('under an animation that never ends', () => {
  async function openOnBusyPage() {
    await mount(`<div id="row"><button id="a" style="margin-left: 200px">A</button></div>
      <div id="far" style="position: fixed; top: 0; width: 9px; height: 9px"></div>
      <div id="wrapper" style="height: 9px"><div id="bar" style="position: fixed; inset: 0; background: red; visibility: inherit"></div></div>`)
    await run(() => void ($('#wrapper').style.visibility = 'hidden'))
    await place()
    await run(() => {
      const { elementsFromPoint } = document
      window.hitTests = 0
      document.elementsFromPoint = (...point) => {
        window.hitTests++
        return elementsFromPoint.apply(document, point)
      }
    })
    await everyFrame((count) => ($('#far').style.left = `${count % 50}px`))
    await until(() => window.count).toBeGreaterThan(20)
  }

  test.each([
    ['a style hides its target', () => void ($('#row').style.visibility = 'hidden')],
    ['an attribute hides its target', () => void ($('#row').hidden = true)],
    ['a style reveals a bar over its target', () => void ($('#wrapper').style.visibility = '')],
  ])('a tip closes when %s', async (_, change) => {
    await openOnBusyPage()
    await run(change)
    await expectTips()
  })

  test('a tip follows its target', async () => {
    await openOnBusyPage()
    await run(() => void ($('#a').style.marginLeft = '300px'))
    await frames()
    await frames()
    await expectInPlace()
  })

  test('most frames test no sight', async () => {
    await openOnBusyPage()
    const hitTests = await run(async () => {
      const before = window.hitTests
      // Frames are counted only while they come in time, as a page that stalls is at rest.
      let slowFrames = 0
      for (let left = 20, last = performance.now(); left--; last = performance.now()) {
        await new Promise(requestAnimationFrame)
        if (performance.now() - last > 50) slowFrames++
      }
      return window.hitTests - before - 4 * slowFrames
    })
    expect(hitTests).toBeLessThan(5)
  })
})

test('all tips share one observer of the page', async () => {
  await mount('<button v-for="n in 5" :data-tooltip="n" style="margin: 30px">A</button>')
  await run(() => {
    const { observe } = MutationObserver.prototype
    window.observers = 0
    MutationObserver.prototype.observe = function (node, options) {
      if (node === document) window.observers++
      observe.call(this, node, options)
    }
  })
  await emit('show::tooltip')
  await expectTips('1', '2', '3', '4', '5')
  expect(await run(() => window.observers)).toBe(1)
})

test('a tip points at its target where client rects and fixed positions have different origins', async () => {
  await mount('<button id="a" style="position: fixed; left: 400px; top: 300px">A</button>')
  // As in Safari, when the page is pinch-zoomed and panned.
  const panTo = (x, y) =>
    run(
      (x, y) => {
        const { prototype } = Element
        window.unpanned ??= prototype.getBoundingClientRect
        prototype.getBoundingClientRect = function () {
          const rect = window.unpanned.call(this)
          return new DOMRect(rect.x - x, rect.y - y, rect.width, rect.height)
        }
        prototype.getClientRects = function () {
          return [this.getBoundingClientRect()]
        }
        Object.defineProperties(visualViewport, {
          offsetLeft: { value: x, configurable: true },
          offsetTop: { value: y, configurable: true },
        })
        visualViewport.dispatchEvent(new Event('scroll'))
      },
      x,
      y,
    )
  await panTo(150, 200)
  await place()
  await expectInPlace()
  await panTo(300, 40)
  await frames()
  await expectInPlace()
  expect(await attribute('.tipbus-tip', 'data-side')).toBe('top')
})

test("an author's own transform of a tip is not undone", async () => {
  await mount('<button id="a" style="margin-left: 200px">A</button>')
  const { tip } = await place()
  await addStyle('.tipbus-tip { translate: 0 -20px }')
  expect((await place()).tip.y).toBeCloseTo(tip.y - 20, 0)
})
