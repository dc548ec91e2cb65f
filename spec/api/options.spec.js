// The options that need no layout, in each place that takes them.
import { describe, expect, test, vi } from 'vitest'
import { $, click, emit, hover, press, render, tips, unmountAll, useJsdom, wait } from '../support'
import { declare, KINDS, TRIGGER_PLACES, waysOf } from './places'

useJsdom()

const shown = (read) => async (tip) => (await tip.show(), read($('.tipbus-tip')))
const body = shown(() => $('.tipbus-content')?.innerHTML ?? null)

async function msUntil(count) {
  const start = Date.now()
  for (let left = 10; tips().length !== count; left--) {
    if (!left) return Infinity
    await vi.advanceTimersToNextTimerAsync()
  }
  return Date.now() - start
}

async function hoverDelays() {
  await hover('.a')
  const show = await msUntil(1)
  await hover('body')
  return [show, await msUntil(0)]
}

/** Which of the user's acts open it. */
async function openers() {
  const acts = {
    hover: () => hover('.a'),
    focus: () => $('.a').focus(),
    // The pointer leaves again, so that only the click can hold it.
    click: () => click('.a').then(() => hover('body')),
  }
  const names = []
  for (const [name, act] of Object.entries(acts)) {
    await act()
    await wait(500)
    if (tips().length) names.push(name)
    await hover('body')
    $('.a').blur()
    await emit('hide::all')
  }
  return names.join(' ')
}

async function staysOpenAfter(tip, act) {
  await tip.show()
  await act()
  return tips().length > 0
}

const NOT_REQUEST = [...TRIGGER_PLACES, 'plugin']
const HOVER = { content: 'Tip', triggers: 'hover' }
const USUAL_OPENERS = { tooltip: 'hover focus', popover: 'click' }

/** `read` gives `on` with the option and `off` without it, so a row cannot pass by default. */
const rowsFor = (kind) => ({
  'content is the body': { options: { content: 'A' }, base: {}, read: body, on: 'A', off: null },
  "title is a tooltip's body and a popover's header": {
    options: { title: 'A' },
    base: {},
    read: shown(() => $(kind === 'tooltip' ? '.tipbus-content' : '.tipbus-title')?.textContent),
    on: 'A',
    off: undefined,
  },
  'loadingContent shows while a promise is pending': {
    options: { loadingContent: '…' },
    base: { content: () => new Promise(() => {}) },
    read: body,
    on: '…',
    off: null,
  },
  'html makes markup of a string': {
    options: { html: true },
    modifiers: ['html'],
    base: { content: '<b>A</b>' },
    read: body,
    on: '<b>A</b>',
    off: '&lt;b&gt;A&lt;/b&gt;',
  },
  'container is the parent': {
    options: { container: '#box' },
    read: shown((tip) => !!tip.closest('#box')),
  },
  'variant is an attribute': {
    options: { variant: 'myBrand' },
    modifiers: ['v-myBrand'],
    read: shown((tip) => tip.dataset.variant),
    on: 'myBrand',
    off: undefined,
  },
  'customClass is a class': {
    options: { customClass: ['wide', { tall: true }] },
    read: shown((tip) => tip.matches('.wide.tall')),
  },
  'id names the tip': { options: { id: 'mine' }, read: shown((tip) => tip.id === 'mine') },
  'disabled ignores the user': {
    options: { disabled: true },
    base: HOVER,
    read: async (tip) => (await tip.hover(), await wait(500), tips()),
    on: [],
    off: ['Tip'],
  },
  'a persistent tip stays open after Escape': {
    options: { persistent: true },
    modifiers: ['persistent'],
    read: (tip) => staysOpenAfter(tip, () => press('Escape')),
  },
  'a manual tip stays open after an outside press': {
    options: { triggers: 'manual' },
    modifiers: ['manual'],
    read: (tip) => staysOpenAfter(tip, () => click('body')),
  },
  ...Object.fromEntries(
    [
      ['hover', 'hover'],
      // With focus alone, a press opens it too.
      ['focus', 'focus click'],
      ['blur', 'focus click'],
      ['hover focus click', 'hover focus click'],
      [['hover', 'click'], 'hover click'],
      ['manual', ''],
    ].map(([triggers, on]) => [
      `triggers ${JSON.stringify(triggers)} opens on "${on}"`,
      {
        options: { triggers },
        places: NOT_REQUEST,
        alias: { trigger: triggers },
        modifiers: [String(triggers).replace(/[ ,]/g, '.')],
        read: openers,
        on,
        off: USUAL_OPENERS[kind],
      },
    ]),
  ),
  'blur releases a click': {
    options: { triggers: 'click blur' },
    places: TRIGGER_PLACES,
    modifiers: ['click.blur'],
    base: { content: 'Tip', triggers: 'click' },
    async read() {
      $('.a').focus()
      await click('.a')
      const opened = tips().length
      $('.a').blur()
      await wait(500)
      return [opened, tips().length]
    },
    on: [1, 0],
    off: [1, 1],
  },
  'delay holds a show back': {
    options: { delay: '70' },
    base: HOVER,
    read: async (tip) => (await tip.hover(), msUntil(1)),
    on: 70,
    off: 500,
  },
  ...Object.fromEntries(
    [
      [70, 'd70', [70, 70]],
      [{ show: 10 }, 'ds10', [10, 200]],
      [{ hide: 50 }, 'dh50', [500, 50]],
      [{ show: 200, hide: 50 }, 'd200.dh50', [200, 50]],
    ].map(([delay, modifier, on]) => [
      `delay ${JSON.stringify(delay)} shows and hides after ${on.join(' and ')} ms`,
      {
        options: { delay },
        places: NOT_REQUEST,
        modifiers: [modifier],
        base: HOVER,
        read: hoverDelays,
        on,
        off: [500, 200],
      },
    ]),
  ),
})

async function readWith(kind, place, options, { base = { content: 'Tip' }, read }) {
  const { template, own, plugin, request } = declare(kind, place, options, base)
  await render(template + '<p id="box" />', { own }, { plugin })
  // A tooltip that has just closed would take away the next one's delay.
  await wait(300)
  const show = (more) => emit(`show::${kind}`, { target: $('.a'), ...request, ...more })
  const value = await read({
    show,
    hover: () => (request ? show({ trigger: 'hover' }) : hover('.a')),
  })
  await unmountAll()
  return value
}

describe.each(KINDS)('a %s', (kind) => {
  test.each(Object.entries(rowsFor(kind)))('%s', async (_, row) => {
    const { on, off } = { on: true, off: false, ...row }
    expect(await readWith(kind, 'directive', {}, row), 'without it').toEqual(off)
    for (const [label, place, options] of waysOf(row)) {
      expect(await readWith(kind, place, options, row), label).toEqual(on)
    }
  })

  test.each(TRIGGER_PLACES)('in a %s, trigger loses to triggers', async (place) => {
    const options = { trigger: 'focus', triggers: 'hover' }
    expect(await readWith(kind, place, options, { read: openers })).toBe('hover')
  })

  test.each([
    ['an element', () => $('#box')],
    ['a component', () => ({ $el: $('#box') })],
    ['an id', () => 'box'],
  ])('container may be %s', async (_, find) => {
    const read = async (tip) => (await tip.show({ container: find() }), !!$('#box .tipbus-tip'))
    expect(await readWith(kind, 'request', {}, { read })).toBe(true)
  })
})
