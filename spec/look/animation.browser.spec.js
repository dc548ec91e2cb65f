// An application's own animation of tips and modals, frame by frame.
import { describe, expect, test } from 'vitest'
import {
  addStyle,
  attribute,
  boxOf,
  click,
  emit,
  frames,
  mount,
  outlast,
  run,
  set,
  until,
  usePage,
} from '../browser/support/page.js'
import { testBoth } from '../entries.js'
import { isLocked } from '../modal/scenes.js'
import {
  centre,
  distance,
  DURATION,
  playTo,
  framesWhile,
  keyframes,
  LIFE,
  startFilm,
  transition,
} from './film.js'

usePage()

const TIP = '.tipbus-tip'
const MODAL = '.tipbus-modal'
const PAGE_BUTTON = `<button id="page" style="position: fixed; left: 0; bottom: 0" @click="log.push('click')">P</button>`

const tip = (options = '') => ({
  kind: 'tooltip',
  selector: TIP,
  template: `<button v-if="on" id="a" v-tooltip="{ content: 'A tip with some text', ${options} }">A</button>`,
})
const modal = (props = '') => ({
  kind: 'modal',
  selector: MODAL,
  template: `<ModalDialog v-if="on" id="a" title="Title" ${props}>Body</ModalDialog>`,
})

/** Mounts the subject under the application's rules, and starts to film it. */
async function stage({ kind, selector, template }, css) {
  await addStyle(css)
  await mount(template + PAGE_BUTTON, () => ({ on: true }))
  await startFilm(selector)
  const show = () => emit(`show::${kind}`, 'a')
  const hide = () => emit(`hide::${kind}`, 'a')
  const isDrawn = () => run((selector) => !!$(selector)?.checkVisibility(), selector)
  return {
    show,
    hide,
    async open() {
      await show()
      await playTo('show', 'shown')
    },
    async expectGone(...notices) {
      await playTo(...notices)
      expect([await isDrawn(), await run(isLocked)]).toEqual([false, false])
      await click('#page')
      await until(() => log).toContain('click')
    },
  }
}

/** The box once all animations are over. */
async function restingBox(selector) {
  await outlast(100)
  await until((selector) => $(selector).getAnimations().length, selector).toBe(0)
  return boxOf(selector)
}

/** Runs in the page: sends a command, and says how long the timers are that it starts. */
async function timersAfter(command) {
  const { setTimeout } = window
  const delays = []
  window.setTimeout = (task, ms) => (delays.push(ms), setTimeout(task, ms))
  bus.emit(command, 'a')
  await new Promise((done) => setTimeout(done))
  window.setTimeout = setTimeout
  return delays
}

/** To within 5 ms. */
const about = (ms) => expect.closeTo(ms, -1)

const rises = (values) =>
  values.every((value, index) => !index || value >= values[index - 1] - 0.02)
const falls = (values) => rises(values.toReversed())

const SHRUNK = 'scale: 0.5'
const MOVES = [SHRUNK, 'transform: scale(0.5)', 'translate: 0 40px']

describe.each([
  ['a tip', tip(), testBoth],
  ['a modal in the top layer', modal('layer="top"'), test],
  ['a modal in the page layer', modal('layer="page"'), test],
])('%s', (_, subject, test) => {
  const { kind, selector } = subject

  test.each(
    Object.entries({ keyframes, transition }).flatMap(([name, rules]) =>
      MOVES.map((away) => [name, away, rules]),
    ),
  )('enters and leaves by %s from "%s"', async (name, away, rules) => {
    const { open, hide, expectGone } = await stage(subject, rules(selector, away))
    await open()
    const rest = await restingBox(selector)
    await hide()
    await expectGone(...LIFE)

    // From 0 at rest to 1 when it is all the way out.
    const progress = ({ box }) =>
      away.includes('scale') ? 2 * (1 - box.width / rest.width) : (box.y - rest.y) / 40
    const [entering, leaving] = [await framesWhile('open'), await framesWhile('closed')]
    expect(await framesWhile(undefined)).toEqual([])
    expect(falls(entering.map(progress)) && rises(leaving.map(progress))).toBe(true)
    expect(Math.max(...entering.map(progress))).toSatisfy((most) => most > 0.3 && most < 1.02)
    expect(Math.max(...leaving.map(progress))).toSatisfy((most) => most > 0.3 && most < 1.02)
    expect(rises(entering.map(({ opacity }) => opacity))).toBe(true)
    for (const frame of leaving) {
      expect(frame.opacity).toBeCloseTo(name === 'keyframes' ? 1 : 1 - progress(frame), 1)
    }
    for (const { box } of [...entering, ...leaving]) {
      expect(Math.abs(centre(box).x - centre(rest).x)).toBeLessThan(1.5)
    }
  })

  test('closing keyframes that name opacity fade it from opaque, and it does not flash after them', async () => {
    const { open, hide, expectGone } = await stage(
      subject,
      keyframes(selector, 'opacity: 0; scale: 0.9') +
        // This outlasts the keyframes, so there are frames after their end.
        `${selector}[data-state='closed'] { outline-offset: 9px; transition: outline-offset ${2 * DURATION}ms }`,
    )
    await open()
    await restingBox(selector)
    await hide()
    await expectGone(...LIFE)
    const opacities = (await framesWhile('closed')).map(({ opacity }) => opacity)
    expect(opacities[0]).toBeGreaterThan(0.5)
    expect([falls(opacities), opacities.at(-1)]).toEqual([true, 0])
  })

  test.each([
    ['no rule', '', 150],
    ['--tipbus-duration', '& { --tipbus-duration: 0.42s }', 420],
    [
      'keyframes with a delay and repeats',
      '&[data-state=closed] { animation: turn 0.2s 0.1s 2 }',
      500,
    ],
    [
      'keyframes that are shorter than the fade',
      '&[data-state=closed] { animation: turn 90ms }',
      90,
    ],
    [
      'a second transition',
      '&[data-state=closed] { scale: 0; transition: opacity 0.1s, scale 0.7s }',
      700,
    ],
    ['endless keyframes', '&[data-state=closed] { animation: turn 9s infinite }', 150],
    ['paused keyframes', '&[data-state=closed] { animation: turn 9s paused }', 150],
    ["its content's keyframes", '&[data-state=closed] > * { animation: turn 9s }', 150],
  ])('with %s, it goes when that is due', async (_, rule, due) => {
    const css = `${rule.replace('&', selector)} @keyframes turn { to { rotate: 1deg } }`
    const { open, expectGone } = await stage(subject, css)
    await open()
    await restingBox(selector)
    expect(await run(timersAfter, `hide::${kind}`)).toContainEqual(about(due))
    await expectGone(...LIFE)
  })

  test.each([
    ['keyframes that it opened with', '& { animation: turn 9000s 5 }'],
    ['delayed keyframes that it opened with', '& { animation: turn 9000s 1s }'],
    ['a transition that does not run', '&[data-state] { transition: color 9000s, opacity .15s }'],
    ['no transition that runs', '&[data-state] { transition: color 9000s }'],
    ['a part of all', '&[data-state] { transition: all 9000s, opacity .15s }'],
    ['keyframes that do not exist', '&[data-state=closed] { animation: missing 9000s }'],
    [
      'keyframes that nobody sees',
      '&[data-state=closed] { animation: turn 9000s; display: none !important }',
    ],
  ])('it does not wait for %s', async (_, rule) => {
    const css = `${rule.replace('&', selector)} @keyframes turn { to { rotate: 1deg } }`
    const { show, hide } = await stage(subject, css)
    await show()
    await until((selector) => $(selector)?.dataset.state, selector).toBe('open')
    await outlast(200)
    await hide()
    await until(() => log).toContain(`${kind}::hidden`)
  })

  test('it fades out after keyframes that a class started while it was open', async () => {
    const { open, hide, expectGone } = await stage(
      subject,
      `${selector} { --tipbus-duration: ${DURATION}ms }
      .wrong ${selector} { animation: turn 9000s } @keyframes turn { to { rotate: 1deg } }`,
    )
    await open()
    await run(() => {
      addEventListener('animationstart', () => log.push('started'))
      document.body.classList.add('wrong')
    })
    await until(() => log).toContain('started')
    await hide()
    await until((selector) => +getComputedStyle($(selector)).opacity, selector).toBeLessThan(1)
    await expectGone(...LIFE)
    const opacities = (await framesWhile('closed')).map(({ opacity }) => opacity)
    expect([opacities[0] > 0.5, opacities.at(-1) < 0.5]).toEqual([true, true])
  })

  test('closed as it begins to fade in, it waits only for the way back', async () => {
    const { show, hide } = await stage(subject, `${selector} { --tipbus-duration: 9000s }`)
    await show()
    await until((selector) => $(selector)?.dataset.state, selector).toBe('open')
    await frames()
    await hide()
    await playTo('show', 'hide', 'hidden')
  })

  test('it waits for a part of a shorthand property, and for its own fade beside keyframes', async () => {
    const { open, hide, expectGone } = await stage(
      subject,
      `${selector}[data-state=closed] { opacity: 0; background-color: red; animation: turn 1s;
        transition: background ${DURATION}ms, opacity ${DURATION / 2}ms linear }
      @keyframes turn { to { rotate: 1deg } }`,
    )
    await open()
    await restingBox(selector)
    await hide()
    await outlast(DURATION * 0.75)
    expect(await run(() => log)).not.toContain(`${kind}::hidden`)
    await expectGone(...LIFE)
  })

  test('it goes when its closing keyframes are cancelled', async () => {
    const { open, hide } = await stage(
      subject,
      `:root:not(.still) ${selector}[data-state=closed] { animation: turn 9000s }
      @keyframes turn { to { rotate: 1deg } }`,
    )
    await open()
    await hide()
    await frames()
    expect(await run(() => log)).not.toContain(`${kind}::hidden`)
    await run(() => document.documentElement.classList.add('still'))
    await until(() => log).toContain(`${kind}::hidden`)
  })

  test("it does not ask for the page's animations", async () => {
    const { open, hide, expectGone } = await stage(subject, keyframes(selector, SHRUNK))
    await run(() => {
      window.film = undefined
      Element.prototype.getAnimations = () => (log.push('asked'), [])
    })
    await open()
    await hide()
    await expectGone(...LIFE)
    expect(await run(() => log)).not.toContain('asked')
  })

  test('shown waits for its opening keyframes', async () => {
    await stage(subject, keyframes(selector, SHRUNK, 640))
    expect(await run(timersAfter, `show::${kind}`)).toContainEqual(about(640))
    await playTo('show', 'shown')
  })

  test.each(['', "[data-state='open']"])(
    'after opening keyframes on "%s", it fades out',
    async (state) => {
      const { open, hide, expectGone } = await stage(
        subject,
        `${selector} { --tipbus-duration: ${DURATION}ms }
      ${selector}${state} { animation: turn 1s } @keyframes turn { from { rotate: 1deg } }`,
      )
      await open()
      await hide()
      await expectGone(...LIFE)
      const opacities = (await framesWhile('closed')).map(({ opacity }) => opacity)
      expect([falls(opacities), opacities[0] > 0.5, opacities.at(-1) < 0.5]).toEqual([
        true,
        true,
        true,
      ])
    },
  )

  test.each(['9s infinite', '9000s paused'])(
    'an animation of "%s" leaves the fade as it is',
    async (timing) => {
      const { open, hide, expectGone } = await stage(
        subject,
        `${selector} { --tipbus-duration: ${DURATION}ms; animation: turn ${timing} }
      @keyframes turn { to { rotate: 1deg } }`,
      )
      await open()
      await hide()
      await expectGone(...LIFE)
      expect((await framesWhile('closed')).at(-1).opacity).toBeLessThan(0.5)
    },
  )

  test.each([
    ['keyframes', keyframes],
    ['transition', transition],
  ])('shown in the middle of its closing %s, it opens and stays', async (_, rules) => {
    const { show, open, hide, expectGone } = await stage(subject, rules(selector, SHRUNK))
    await open()
    const rest = await restingBox(selector)
    await hide()
    await outlast(DURATION / 2)
    await show()
    await playTo(...LIFE, 'show', 'shown')
    expect(await restingBox(selector)).toEqual(rest)
    await frames()
    expect((await framesWhile('open')).at(-1).opacity).toBe(1)
    await hide()
    await expectGone(...LIFE, ...LIFE)
  })

  test('removed while it enters, it goes without waiting', async () => {
    const { show, expectGone } = await stage(
      subject,
      `${selector}[data-state=open] { animation: turn 9000s } @keyframes turn { to { rotate: 1deg } }`,
    )
    await show()
    await until((selector) => $(selector)?.dataset.state, selector).toBe('open')
    await set({ on: false })
    await expectGone('show', 'hide', 'hidden')
  })

  test('removed while it leaves, it is gone by the end of its animation', async () => {
    const { open, hide, expectGone } = await stage(subject, keyframes(selector, SHRUNK))
    await open()
    await hide()
    await until((selector) => $(selector)?.dataset.state, selector).toBe('closed')
    await set({ on: false })
    await outlast(DURATION)
    await expectGone(...LIFE)
  })

  test('in a background tab, which draws no frames and sends no animation events, it ends', async () => {
    const { open, hide, expectGone } = await stage(subject, keyframes(selector, SHRUNK))
    await run(() => {
      window.requestAnimationFrame = Object.assign(() => 0, { real: requestAnimationFrame })
      for (const type of ['animationend', 'transitionend']) {
        addEventListener(type, (event) => event.stopImmediatePropagation(), true)
      }
    })
    await open()
    await hide()
    await playTo(...LIFE)
    await run(() => void (window.requestAnimationFrame = requestAnimationFrame.real))
    await expectGone(...LIFE)
  })

  test.each([
    '&[data-state=closed] { display: none !important }',
    '&[data-state=closed] { animation: missing 9000s }',
    '@supports (animation-timeline: view()) { & { animation: turn 9000s; animation-timeline: view() } }',
    '&[data-state=closed] { animation: turn 0s infinite }',
    '& { transition: none !important; opacity: 1 !important; display: block }',
    '* { transition: all 0.3s allow-discrete }',
  ])('"%s" leaves nothing stuck', async (rule) => {
    const css = `${rule.replace('&', selector)} @keyframes turn { to { rotate: 1deg } }`
    const { open, hide, expectGone } = await stage(subject, css)
    await open()
    await hide()
    await expectGone(...LIFE)
  })
})

describe.each([
  ['a tip without animation', tip('animation: false'), testBoth],
  ['a modal with noFade', modal('no-fade'), test],
])('%s', (_, subject, test) => {
  test("has no transitions and waits for nothing, but keeps an application's keyframes", async () => {
    const { selector } = subject
    const { open, hide, expectGone } = await stage(
      subject,
      `${selector}[data-state][data-state] { transition: all 9000s; animation: turn 9000s }
      @keyframes turn { to { rotate: 1deg } }`,
    )
    await open()
    expect(await attribute(selector, 'data-instant')).toBe('')
    const names = (selector) =>
      $(selector)
        .getAnimations()
        .map(({ animationName }) => animationName)
    expect(await run(names, selector)).toEqual(['turn'])
    await hide()
    await expectGone(...LIFE)
  })
})

test('a modal has no state at first, and none once it is hidden', async () => {
  const { open, hide } = await stage(
    modal(`@hidden="log.push($event.target.dataset.state ?? 'none')"`),
    '',
  )
  expect(await attribute(MODAL, 'data-state')).toBe(null)
  await open()
  await hide()
  await until(() => log).toContain('none')
})

describe('under scale', () => {
  /** The middle of the target's edge on a side. */
  function edgeOf(target, side) {
    const { x, y } = centre(target)
    return /top|bottom/.test(side) ? { x, y: target[side] } : { x: target[side], y }
  }

  /** An arrow's middle is on the tip's edge, which is a gap of 8 px away. */
  function expectArrowAtTarget(film, target) {
    for (const { arrow, side } of film) {
      expect(Math.abs(distance(centre(arrow), edgeOf(target, side)) - 8.5)).toBeLessThan(1.6)
    }
  }

  testBoth.each(['top', 'bottom-start', 'left', 'right-end'])(
    'the arrow of a tip at %s stays at its target in every frame',
    async (placement) => {
      const { open, hide, expectGone } = await stage(
        tip(`placement: '${placement}'`),
        keyframes(TIP, 'scale: 0.3') + '#a { width: 40px; height: 24px }',
      )
      await open()
      await hide()
      await expectGone(...LIFE)
      const film = [...(await framesWhile('open')), ...(await framesWhile('closed'))]
      expect(new Set(film.map(({ side }) => side))).toEqual(new Set([placement.split('-')[0]]))
      expect(film.some(({ isAnimating }) => isAnimating)).toBe(true)
      expectArrowAtTarget(film, await boxOf('#a'))
    },
  )

  testBoth(
    'a tip that flips in the middle of its animation goes on from its other side',
    async () => {
      const { show } = await stage(tip(), keyframes(TIP, 'scale: 0.3', 100 * DURATION))
      await show()
      await until(() => $('.tipbus-tip')?.dataset.side).toBe('top')
      await addStyle('#app { padding-top: 4px }')
      await until(() => $('.tipbus-tip').dataset.side).toBe('bottom')
      await startFilm(TIP)
      await frames()
      const film = await framesWhile('open')
      expect(film.at(-1).isAnimating).toBe(true)
      expectArrowAtTarget(film, await boxOf('#a'))
    },
  )

  testBoth('a tip with no arrow shrinks to where that would be', async () => {
    const { open } = await stage(
      tip("arrow: false, placement: 'top-start'"),
      `${TIP} { scale: 0.01 }`,
    )
    await open()
    const edge = edgeOf(await boxOf('#a'), 'top')
    await frames()
    const { box } = (await framesWhile('open')).at(-1)
    expect(distance(centre(box), { ...edge, y: edge.y - 8 })).toBeLessThan(2)
  })
})
