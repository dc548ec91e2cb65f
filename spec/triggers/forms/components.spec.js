import { describe, expect, test, vi } from 'vitest'
import { h, inject, onMounted, provide, ref } from 'vue'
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
  useJsdom,
  wait,
} from '../../support'
import { testBoth } from '../../entries.js'

useJsdom()

const Card = { template: '<p><slot /></p>' }

test('wraps its target in one element, which gets what is no prop', async () => {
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

test("a popover's slots get close", async () => {
  await render(`<PopoverTrigger><button id="a" /><template #title="{ target }">{{ target.tagName }}</template>
    <template #content="{ close }"><button id="done" @click="close" /></template></PopoverTrigger>`)
  await click('#a')
  expect($('.tipbus-title').textContent).toBe('SPAN')
  await click('#done')
  expect(tips()).toEqual([])
})

test('the ref has five methods, and the notices are events', async () => {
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

  test('drives the tip and follows it', async () => {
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

  test('is put back by a veto', async () => {
    on('tooltip::show', (notice) => notice.preventDefault())
    const { state } = await render(template, { open: true })
    expect([state.open, tips()]).toEqual([false, []])
  })

  test('closes no others, and waits for a display', async () => {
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
  test.each(['target="a"', 'target="#a"', ':target="find"', ':target="$refs.component"'])(
    'takes %s, and renders nothing in place',
    async (target) => {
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
    },
  )

  test('may be null at first, and may change', async () => {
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

  test('open() works in onMounted, before a template ref has arrived', async () => {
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

  test('disable() reaches rows that come later', async () => {
    const { state, wrapper } = await render(template, { ids: ['a'], rendered: () => '' })
    wrapper.vm.$refs.tip.disable()
    state.ids = ['a', 'b']
    await wait()
    await hover('#b')
    await wait(500)
    expect(tips()).toEqual([])
  })
})
