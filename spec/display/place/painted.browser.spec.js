// Where a tip is drawn, whatever the page, its styles and its target do.
import { describe, expect, test } from 'vitest'
import {
  attribute,
  boxOf,
  centreOf,
  click,
  driver,
  emit,
  expectFocus,
  expectTips,
  expectTipsToStay,
  frames,
  mount,
  outlast,
  press,
  run,
  takeProblems,
  tips,
  until,
  usePage,
  VIEWPORT,
} from '../../browser/support/page.js'
import { testBoth } from '../../entries.js'
import {
  expectAbove,
  expectAtTarget,
  long,
  middle,
  near,
  rest,
  SCENES,
  scroll,
  show,
  stage,
} from './scenes.js'

usePage()

const styleOfTip = (name) => run((name) => getComputedStyle($('.tipbus-tip'))[name], name)
const restyle = (css) => run((css) => void ($('#a').style.cssText += css), css)
const scrollTo = (top) => run((top) => void (window.scroller.scrollTop = top), top).then(rest)

/** Reads something in every frame. `window.seen` has each different answer, in order. */
const watch = (read) =>
  run((read) => {
    window.seen = new Set()
    const next = () => {
      const value = read()
      if (value) window.seen.add(JSON.stringify(value))
      requestAnimationFrame(next)
    }
    next()
  }, read)
const seen = () => run(() => [...window.seen].map((value) => JSON.parse(value)))

describe('moving a tip', () => {
  testBoth.each(['the page', 'a container'])(
    "a scroll of %s writes no transform, no anchor and nothing to the target's style",
    async (name) => {
      await stage(SCENES[name])
      await run(() => {
        window.writes = 0
        new MutationObserver(() => window.writes++).observe($('#a'), { attributeFilter: ['style'] })
      })
      await watch(() => {
        const style = [...($('.tipbus-tip[data-side]')?.style ?? [])]
        const names = style.filter((name) =>
          /^(left|top|trans(form|late)|scale|rotate)$|anchor/.test(name),
        )
        return names.length && names.sort()
      })
      await show()
      await scroll.script()
      expect(await seen()).toEqual([['left', 'top']])
      expect(await run(() => window.writes)).toBe(0)
    },
  )

  testBoth.each([
    ['absolute', 'scrolls with the page', SCENES['the page']],
    ['fixed', 'is fixed', SCENES['the page under a fixed target']],
    ['fixed', 'is in a modal dialog', SCENES['a dialog']],
    ['fixed', 'is in a page that cannot scroll', SCENES['a container']],
  ])('a tip is %s if its target %s', async (position, _, scene) => {
    await stage(scene)
    await show()
    expect(await styleOfTip('position')).toBe(position)
  })

  testBoth('a tip moves with the page, before any script has run', async () => {
    await stage()
    await show()
    const boxes = await run(() => {
      scrollBy(0, 60)
      return [$('.tipbus-tip'), $('#a')].map((element) => element.getBoundingClientRect().toJSON())
    })
    expectAbove(...boxes)
  })

  testBoth('a tip at a rect stays put while the page scrolls', async () => {
    await stage()
    await show({ target: undefined, rect: { x: 400, y: 300 } })
    await scroll.script()
    expectAbove(await boxOf('.tipbus-tip'), { x: 400, y: 300, top: 300, width: 0, height: 0 })
  })

  testBoth('a tip is at its target in the frame after a container scrolls', async () => {
    await stage(SCENES['a container'])
    await show()
    await rest()
    await run(() => void window.scroller.scrollBy(0, 60))
    await frames()
    await expectAtTarget()
  })

  testBoth.each([
    ['becomes fixed', '', 'position: fixed; top: 350px'],
    ['stops being fixed', 'position: fixed; top: 350px', 'position: static'],
  ])('a tip stays at a target that %s without moving', async (_, before, after) => {
    await stage({ page: long(before) })
    await show()
    await restyle(after)
    await scroll.wheel()
    await expectAtTarget()
  })

  testBoth('a tip on a page that is scrolled far sideways has its usual size', async () => {
    await stage({ page: long(), css: '#app { width: 4000px }' })
    await show()
    const { width, height } = await boxOf('.tipbus-tip')
    await emit('hide::all')
    await expectTips()
    await restyle('margin-left: 1500px')
    await run(() => void scrollBy(1500, 0))
    await show()
    await expectAtTarget()
    const box = await boxOf('.tipbus-tip')
    near(box.width, width)
    near(box.height, height)
  })

  testBoth(
    'a tip follows a scroll on a busy page, and closes when its target is hidden',
    async () => {
      await stage(SCENES['a container'])
      await show()
      await watch(() => void $('#pane').setAttribute('data-time', performance.now()))
      await scroll.wheel()
      await expectAtTarget()
      await restyle('visibility: hidden')
      await expectTips()
    },
  )

  testBoth.each([
    ['cannot scroll', SCENES['a container']],
    ['scrolls', SCENES['the page']],
  ])(
    'a tip is at its target where rects count from the visual viewport, in a page that %s',
    async (_, scene) => {
      await stage(scene)
      // As in Safari, with a keyboard up.
      await run(() => {
        for (const { prototype } of [Element, Range]) {
          const { getBoundingClientRect, getClientRects } = prototype
          const raise = ({ x, y, width, height }) => new DOMRect(x, y - 90, width, height)
          prototype.getBoundingClientRect = function () {
            return raise(getBoundingClientRect.call(this))
          }
          prototype.getClientRects = function () {
            return [...getClientRects.call(this)].map(raise)
          }
        }
        Object.defineProperties(visualViewport, {
          offsetTop: { value: 90 },
          pageTop: { get: () => scrollY + 90 },
          height: { value: visualViewport.height - 90 },
        })
      })
      await show()
      await expectAtTarget()
    },
  )

  testBoth.each([
    ['top', 'left: 4px; top: 300px', 'x'],
    ['bottom', 'right: 4px; top: 300px', 'x'],
    ['right', 'left: 300px; top: 4px', 'y'],
  ])('the arrow of a %s tip points at a small icon at %s', async (placement, where, axis) => {
    await mount(`<i id="a" style="position: fixed; width: 16px; height: 16px; ${where}"></i>`)
    await show({ placement })
    const [arrow, icon] = [middle(await boxOf('.tipbus-arrow')), middle(await boxOf('#a'))]
    expect(await attribute('.tipbus-tip', 'data-side')).toBe(placement)
    expect(Math.abs(arrow[axis] - icon[axis])).toBeLessThanOrEqual(3)
  })

  test('the wheel scrolls the page over a tip that was squeezed, once it fits', async () => {
    // Firefox may keep a scrollbar that makes the text wrap, so this leaves room for one.
    await stage({ ...SCENES['the page'], css: '.tipbus-tip { min-width: 120px }' })
    await scrollTo(480)
    await show({ content: 'One\nTwo\nThree\nFour\nFive\nSix', fallbackPlacement: [] })
    const isSqueezed = () => $('.tipbus-content').scrollHeight > $('.tipbus-content').clientHeight
    expect(await run(isSqueezed)).toBe(true)
    await scrollTo(200)
    expect(await run(isSqueezed)).toBe(false)
    await driver.move(...(await centreOf('.tipbus-tip')))
    await driver.wheel(0, 50)
    await until(() => scrollY).toBeGreaterThan(200)
  })
})

describe("the application's own motion", () => {
  testBoth.each([
    'scale: 0.7',
    'translate: 0 -30px',
    'rotate: 20deg',
    'transform: scale(0.7) translateX(40px)',
  ])('an animation by %s is drawn, and does not change where a tip is put', async (declaration) => {
    const css = `.tipbus-tip { animation: own 1s infinite } @keyframes own { from, to { ${declaration} } }`
    await stage({ ...SCENES['a container'], css })
    await show()
    await scroll.script()
    const animated = await boxOf('.tipbus-tip')
    // In one task, so that the library cannot put it right.
    const plain = await run(() => {
      for (const animation of $('.tipbus-tip').getAnimations()) animation.cancel()
      return $('.tipbus-tip').getBoundingClientRect().toJSON()
    })
    expectAbove(plain, await boxOf('#a'))
    expect(Math.hypot(animated.x - plain.x, animated.y - plain.y)).toBeGreaterThan(10)
  })

  testBoth.each(['the page', 'a container'])(
    'a tip in %s appears in place under `transition: all`',
    async (name) => {
      await stage({ ...SCENES[name], css: '#app * { transition: all 0.4s }' })
      await watch(() => $('.tipbus-tip[data-side]')?.getBoundingClientRect())
      await show()
      await outlast(400)
      const boxes = await seen()
      expect(boxes).toHaveLength(1)
      expectAbove(boxes[0], await boxOf('#a'))
    },
  )
})

describe('the page around a tip', () => {
  const extent = () => {
    const { scrollWidth, scrollHeight, clientWidth, clientHeight } = document.documentElement
    return { scrollX, scrollY, scrollWidth, scrollHeight, clientWidth, clientHeight }
  }
  const GROWING = '.tipbus-tip { animation: grow 0.2s } @keyframes grow { from { scale: 1.5 } }'

  testBoth.each([
    ['cannot scroll', 590, GROWING],
    ['scrolls down', 2000, ''],
    ['scrolls down, under a tip that opens larger than it is', 2000, GROWING],
  ])('a tip in the corner neither scrolls nor enlarges a page that %s', async (_, height, css) => {
    const page = `<div style="position: relative; height: ${height}px">
      <button id="a" style="position: absolute; inset: auto 2px 2px auto">A</button></div>`
    await stage({ page, css })
    await scrollTo(height)
    const before = await run(extent)
    await watch(extent)
    for (const placement of ['top', 'bottom', 'right']) {
      await show({ placement })
      await emit('hide::all')
      await expectTips()
    }
    expect(await seen()).toEqual([before])
  })

  testBoth('a card with an [autofocus] control leaves a scrolled page where it is', async () => {
    const card = `<TooltipTrigger id="card" style="display: block; width: 80px"><button id="a">A</button>
      <template #content><input autofocus></template></TooltipTrigger>`
    await stage({ page: `<div style="height: 3000px; padding: 1400px 400px 0">${card}</div>` })
    await scrollTo(1100)
    await watch(() => ({ scrollY }))
    await emit('show::tooltip', 'card')
    await until(() => log).toContain('tooltip::shown')
    await emit('hide::all')
    await rest()
    expect(await seen()).toEqual([{ scrollY: 1100 }])
  })

  testBoth('a tip does not hold a page long when its content shrinks', async () => {
    await stage({
      page: '<div id="above" style="height: 2000px"></div><button id="a" style="margin: 300px 400px 100px">A</button>',
    })
    await scrollTo(3000)
    await show()
    await run(() => $('#above').remove())
    await rest()
    expect(await run(extent)).toMatchObject({ scrollY: 0, scrollHeight: VIEWPORT.height })
    // Its target was out of view for a moment, and so it may have closed.
    if ((await tips()).length) await expectAtTarget()
  })

  test('a card in use stays on screen while its target is away, and goes back to it', async () => {
    await stage()
    await show({ content: '<input id="field">', html: true, placement: 'top' }, 'popover')
    await click('#field')
    await press('x')
    await scroll.wheel()
    for (const top of [900, 1800]) {
      await scrollTo(top)
      const box = await boxOf('.tipbus-tip')
      expect(box.top).toBeGreaterThanOrEqual(0)
      expect(box.bottom).toBeLessThanOrEqual(VIEWPORT.height)
    }
    await press('y')
    expect(await run(() => [scrollY, $('#field').value])).toEqual([1800, 'xy'])
    await scrollTo(200)
    await expectAtTarget()
    await expectFocus('field')
  })
})

describe('a target that fails', () => {
  const takeWarnings = async () => {
    for (const problem of await takeProblems()) expect(problem).toContain('[vue-tipbus]')
  }
  const giveRect = (number) => {
    const rect = new DOMRect(Number(number), Number(number), 80, 30)
    Object.assign($('#a'), { getBoundingClientRect: () => rect, getClientRects: () => [rect] })
  }
  const FAILURES = [
    ['is removed', () => $('#a').remove()],
    ['has no box', () => void ($('#a').style.display = 'none')],
    ['gives a rect of NaN', giveRect, 'NaN'],
    ['gives an infinite rect', giveRect, 'Infinity'],
  ]

  testBoth.each(FAILURES)('a target that %s strands no tip', async (...[, fail, argument]) => {
    await stage({
      page: `${long()}<b id="b" style="position: fixed; inset: 300px auto auto 200px">B</b>`,
    })
    await run(() => void (window.target = $('#a')))
    await show()
    await run(fail, argument)
    await scroll.script()
    await expectTips()
    await run(() => bus.emit('show::tooltip', { target: window.target, content: 'Again' }))
    await expectTipsToStay()
    await show({ target: 'b' })
    expectAbove(await boxOf('.tipbus-tip'), await boxOf('#b'))
    await takeWarnings()
  })

  testBoth('a request whose rect is not finite shows nothing, and the next one shows', async () => {
    await stage()
    for (const x of ['NaN', 'Infinity']) {
      await run((x) => bus.emit('show::tooltip', { rect: { x: Number(x), y: 300 }, content: x }), x)
      await expectTipsToStay()
    }
    await show()
    await expectAtTarget()
    await takeWarnings()
  })
})

describe('errors that wait for their fields', () => {
  async function openForm() {
    await stage({
      page: '<p v-for="n in 200" style="height: 75px; margin: 0 400px"><input :id="`f${n}`" size="5"></p>',
    })
    await run(() => {
      for (const target of window.all('input')) {
        bus.emit('show::tooltip', { target, content: target.id, persistent: true })
      }
    })
    await rest()
    expect(await tips()).toContain('f6')
  }

  test('cost nothing in a frame, and show when their fields come into view', async () => {
    await openForm()
    await run(() => {
      const far = new Set(window.all('input').slice(30))
      window.reads = { near: 0, far: 0 }
      const count = (element) => window.reads[far.has(element) ? 'far' : 'near']++
      for (const name of ['getBoundingClientRect', 'getClientRects', 'checkVisibility']) {
        const read = Element.prototype[name]
        Element.prototype[name] = function (...args) {
          count(this)
          return read.apply(this, args)
        }
      }
      const { getComputedStyle } = window
      window.getComputedStyle = (element, pseudo) => {
        count(element)
        return getComputedStyle(element, pseudo)
      }
    })
    await scroll.wheel()
    const reads = await run(() => window.reads)
    expect(reads.near).toBeGreaterThan(0)
    expect(reads.far).toBe(0)

    await scrollTo(75 * 150)
    expect(await tips()).toContain('f154')
    expect(await tips()).not.toContain('f6')
    const id = await run(
      () => window.all('.tipbus-tip').find((tip) => tip.textContent === 'f154').id,
    )
    expectAbove(await boxOf(`#${id}`), await boxOf('#f154'))
  })

  test('stop waiting when a field that is out of view is removed', async () => {
    await openForm()
    await run(() => (window.field = $('#f154')).remove())
    await rest()
    await run(() => $('p:empty').append(window.field))
    await scrollTo(75 * 150)
    expect(await tips()).toContain('f155')
    expect(await tips()).not.toContain('f154')
  })
})
