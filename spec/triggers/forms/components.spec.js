import { describe, expect, test, vi } from 'vitest'
import { h, inject, onMounted, provide, reactive, ref } from 'vue'
import { TooltipTrigger } from '../../../lib'
import {
  $,
  click,
  emit,
  hover,
  notices,
  on,
  press,
  render,
  tips,
  unmountAll,
  useJsdom,
  wait,
} from '../../support'
import { testBoth, testWith } from '../../entries.js'

useJsdom()

const Card = { template: '<p><slot /></p>' }

testWith('shorthands')('wraps its target in one element, which gets what is no prop', async () => {
  await render(
    '<TooltipTrigger id="tip" tag="div" class="c" data-x="1" title="T" no-fade custom-class="wide"><template #target>A</template></TooltipTrigger>',
  )
  expect($('.c').outerHTML).toBe('<div class="c" data-x="1">A</div>')
  await emit('show::tooltip', 'tip')
  expect($('#tip.wide[data-instant]').textContent).toBe('T')
})

testBoth(
  'a card exists only while shown, and keeps reactivity, scoped CSS and provide/inject',
  async () => {
    const setup = vi.fn(() => ({ theme: inject('theme') }))
    const Provider = { setup: () => provide('theme', 'dark'), template: '<slot />' }
    const { state } = await render(
      `<Provider><TooltipTrigger v-for="row in rows" id="a" content="Loses"><template #content><b>{{ row }}</b><Themed /></template></TooltipTrigger></Provider>`,
      { rows: ['one'] },
      {
        __scopeId: 'data-v-1',
        components: { Provider, Themed: { setup, template: '<i>{{ theme }}</i>' } },
      },
    )
    expect(setup).not.toHaveBeenCalled()
    await emit('show::tooltip', 'a')
    state.rows = ['two']
    await wait()
    expect(tips()).toEqual(['twodark'])
    expect($('.tipbus-tip b[data-v-1]')).not.toBe(null)
    expect(setup).toHaveBeenCalledOnce()
  },
)

testBoth.each([
  '<TooltipTrigger v-if="user" id="a"><template #content><Card>{{ user.name }}</Card></template></TooltipTrigger>',
  '<TooltipTrigger id="a"><template #content><Card v-if="user">{{ user.name }}</Card></template></TooltipTrigger>',
])('a card is not rendered with data that is gone: %s', async (template) => {
  const { state } = await render(template, { user: { name: 'A' } }, { components: { Card } })
  await emit('show::tooltip', 'a')
  expect(tips()).toEqual(['A'])
  state.user = null
  await wait()
  expect([tips(), notices().at(-1)]).toEqual([[], 'tooltip::hidden'])
})

testWith('popovers')("a popover's slots get close", async () => {
  await render(`<PopoverTrigger><button id="a" /><template #title="{ target }">{{ target.tagName }}</template>
    <template #content="{ close }"><button id="done" @click="close" /></template></PopoverTrigger>`)
  await click('#a')
  expect($('.tipbus-title').textContent).toBe('SPAN')
  await click('#done')
  expect(tips()).toEqual([])
})

testWith('control')('the ref has five methods, and the notices are events', async () => {
  const seen = []
  const handlers = Object.fromEntries(
    ['show', 'shown', 'hide', 'hidden', 'enabled', 'disabled'].map((name) => [
      name,
      ({ type }) => seen.push(type),
    ]),
  )
  const { wrapper, state } = await render(
    '<TooltipTrigger ref="tip" content="A" v-model:disabled="off" v-on="handlers" />',
    { handlers, off: false },
  )
  for (const [method, open, off] of [
    ['open', 1, false],
    ['close', 0, false],
    ['toggle', 1, false],
    ['disable', 0, true],
    ['enable', 0, false],
  ]) {
    wrapper.vm.$refs.tip[method]()
    await wait()
    expect([tips().length, state.off]).toEqual([open, off])
  }
  expect(seen.join(' ')).toBe('show shown hide hidden show shown hide disabled hidden enabled')
})

describe('v-model:show', () => {
  const template = '<TooltipTrigger v-model:show="open" content="A"><i id="a" /></TooltipTrigger>'

  testWith('control')('drives the tip and follows it', async () => {
    const { state } = await render(template, { open: true })
    expect(tips()).toEqual(['A'])
    await press('Escape')
    expect(state.open).toBe(false)
    await hover('#a')
    await wait(500)
    expect(state.open).toBe(true)
    state.open = false
    await wait()
    expect(tips()).toEqual([])
    state.open = true
    await wait()
    expect(tips()).toEqual(['A'])
  })

  testWith('control')('is put back by a veto', async () => {
    on('tooltip::show', (notice) => notice.preventDefault())
    const { state } = await render(template, { open: true })
    expect([state.open, tips()]).toEqual([false, []])
  })

  testWith('control')('closes no others, and waits for a display', async () => {
    const { state } = await render(
      '<TooltipTrigger v-for="n in 2" show :content="n" /><TooltipDisplay v-if="late" />',
      { late: false },
      { display: false },
    )
    state.late = true
    await wait()
    expect(tips()).toEqual(['1', '2'])
  })

  test('takes the slots of a render function without a warning', async () => {
    const Shown = { render: () => h(TooltipTrigger, { show: true }, { content: () => 'A' }) }
    await render('<Shown />', {}, { components: { Shown } })
    expect(tips()).toEqual(['A'])
  })
})

describe('the target prop', () => {
  testWith('control').each([
    'target="a"',
    'target="#a"',
    ':target="find"',
    ':target="$refs.component"',
  ])('takes %s, and renders nothing in place', async (target) => {
    const { wrapper } = await render(
      `<Card id="a" ref="component" /><section><TooltipTrigger ${target}>A</TooltipTrigger></section>`,
      { find: () => $('#a') },
      { components: { Card } },
    )
    wrapper.vm.$forceUpdate()
    await wait()
    await hover('#a')
    await wait(500)
    expect([tips(), $('section').children.length]).toEqual([['A'], 0])
  })

  testWith('control')('may be null at first, and may change', async () => {
    const { state } = await render(
      '<i id="a" /><i id="b" /><TooltipTrigger :target="target" show>A</TooltipTrigger>',
      { target: null },
    )
    for (const id of 'ab') {
      state.target = id
      await wait()
      expect([...document.querySelectorAll('[aria-describedby]')]).toEqual([$('#' + id)])
    }
  })

  testWith('control')('open() works in onMounted, before a template ref has arrived', async () => {
    await render(
      '<i ref="icon" /><TooltipTrigger ref="tip" :target="icon">A</TooltipTrigger>',
      {},
      {
        setup() {
          const [icon, tip] = [ref(null), ref(null)]
          onMounted(() => tip.value.open())
          return { icon, tip }
        },
      },
    )
    expect(tips()).toEqual(['A'])
  })
})

describe('the selector prop', () => {
  const template = `<TooltipTrigger ref="tip" selector="i"><i v-for="id in ids" :id="id"><b>{{ rendered() }}</b></i><u />
    <template #content="{ target }"><template v-if="target.id !== 'bare'">{{ target.id }}</template></template></TooltipTrigger>`

  testBoth('makes a trigger of each match, and opening renders no row again', async () => {
    const rendered = vi.fn()
    await render(template, { ids: ['a', 'b', 'bare'], rendered })
    for (const [selector, expected] of [
      ['#a b', ['a']],
      ['#b', ['b']],
      ['#bare', []],
      ['u', []],
    ]) {
      await hover(selector)
      await wait(500)
      expect(tips()).toEqual(expected)
    }
    expect(rendered).toHaveBeenCalledTimes(3)
  })

  testWith('control')('disable() reaches rows that come later', async () => {
    const { state, wrapper } = await render(template, { ids: ['a'], rendered: () => '' })
    wrapper.vm.$refs.tip.disable()
    state.ids = ['a', 'b']
    await wait()
    await hover('#b')
    await wait(500)
    expect(tips()).toEqual([])
  })
})

describe('in a view that <KeepAlive> caches', () => {
  const FORMS = [
    '<TooltipTrigger triggers="manual" :show="view.show" :content="view.text" />',
    '<i id="a" /><TooltipTrigger target="a" triggers="manual" :show="view.show" :content="view.text" />',
    '<i ref="icon" /><PopoverTrigger :target="icon" :show="view.show" :content="view.text" />',
  ]

  /** Returns the view's state, and a function that puts the view in the page or takes it out. */
  async function renderView(form, show) {
    const view = reactive({ show, text: 'A' })
    const View = { template: `<div>${form}</div>`, setup: () => ({ view, icon: ref(null) }) }
    const { state } = await render(
      '<KeepAlive><View v-if="isHere" /></KeepAlive>',
      { isHere: true },
      { components: { View } },
    )
    async function setHere(isHere) {
      state.isHere = isHere
      await wait(500)
    }
    return { view, setHere }
  }

  test.each(FORMS)('a tip whose show prop is on comes back each time: %s', async (form) => {
    const { view, setHere } = await renderView(form, true)
    expect(tips()).toEqual(['A'])
    for (const text of ['A', 'Changed while away']) {
      await setHere(false)
      view.text = text
      await wait(500)
      expect(tips()).toEqual([])
      await setHere(true)
      expect(tips()).toEqual([text])
    }
  })

  test.each(FORMS)('the prop counts as it is on the return: %s', async (form) => {
    const { view, setHere } = await renderView(form, false)
    for (const show of [true, false]) {
      await setHere(false)
      view.show = show
      await wait(500)
      await setHere(true)
      expect(tips()).toEqual(show ? ['A'] : [])
    }
  })
})

describe('the work of a trigger with a selector', () => {
  /** Renders lists of one row. Returns how many elements are asked whether they are triggers. */
  async function countWork(lists, act) {
    const { state, wrapper } = await render(
      `<TooltipTrigger v-for="n in ${lists}" ref="lists" selector="i" content="A" :disabled="off"><i /></TooltipTrigger>`,
      { off: false },
    )
    const asked = vi.spyOn(Element.prototype, 'hasAttribute')
    act(state, wrapper.vm.$refs.lists)
    await wait()
    const { length } = asked.mock.calls
    asked.mockRestore()
    await unmountAll()
    return length
  }

  testWith('control').each([
    ['the disabled prop', (state) => (state.off = true)],
    ['disable()', (_, lists) => lists.forEach((list) => list.disable())],
    ['enable()', (_, lists) => lists.forEach((list) => list.enable())],
    ['close()', (_, lists) => lists.forEach((list) => list.close())],
  ])('does not grow with the rest of the page: %s', async (_, act) => {
    const few = await countWork(5, act)
    expect(few).toBeGreaterThan(0)
    expect(await countWork(50, act)).toBe(10 * few)
  })
})

testWith('popovers').each([
  ['a click', {}, 'false'],
  ['hover, by its preset', { presets: { own: { triggers: 'hover' } } }, null],
  ['nothing, as its preset disables it', { presets: { own: { disabled: true } } }, null],
  ['nothing, as the defaults disable it', { popover: { disabled: true } }, null],
])("a popover's button is marked as collapsed only for a click: %s", async (_, plugin, mark) => {
  await render(
    `<PopoverTrigger preset="own" content="A"><button id="a" /></PopoverTrigger>
    <button id="b" v-popover="{ preset: 'own', content: 'B' }" />`,
    {},
    { plugin },
  )
  expect(['#a', '#b'].map((id) => $(id).getAttribute('aria-expanded'))).toEqual([mark, mark])
})
