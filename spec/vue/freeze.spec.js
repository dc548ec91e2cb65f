// `useFreeze` and `watchAfterPatch` rest on parts of Vue that are not documented.
import { describe, expect, test } from 'vitest'
import { h, toRef } from 'vue'
import { watchAfterPatch } from '../../lib/vue/afterPatch'
import { useFreeze } from '../../lib/vue/useFreeze'
import { $, render, useJsdom, wait } from '../support'

useJsdom()

const components = {
  // It renders again when it freezes, and so asks its children to.
  Frozen: {
    props: ['frozen'],
    setup(props, { slots }) {
      useFreeze(toRef(props, 'frozen'))
      return () => h('p', { title: props.frozen }, h(components.Card, slots.default))
    },
  },
  Card: { template: '<b><slot /></b>' },
  FunctionalCard: (_, { slots }) => h('i', slots.default()),
  Pending: { setup: () => new Promise(() => {}), template: '<i />' },
}

const frozen = (content) =>
  render(
    `<Frozen :frozen="frozen">${content}</Frozen>`,
    { frozen: false, user: { name: 'Ann' } },
    { components },
  )

describe.each([
  ['text', '{{ user.name }}'],
  ["a component's slot", '<u><Card><Card>{{ user.name }}</Card></Card></u>'],
  ["a functional component's slot", '<FunctionalCard>{{ user.name }}</FunctionalCard>'],
  ['a Teleport', '<Teleport to="body" disabled><Card>{{ user.name }}</Card></Teleport>'],
  ['a Suspense', '<Suspense><Card>{{ user.name }}</Card></Suspense>'],
  [
    'a pending Suspense',
    '<Suspense><Pending /><template #fallback><Card>{{ user.name }}</Card></template></Suspense>',
  ],
])('frozen content with %s', (_, content) => {
  test.each([
    ['before', { user: null, frozen: true }],
    ['after', { frozen: true, user: null }],
  ])(
    'keeps data that is cleared just %s the freeze, and catches up at the thaw',
    async (_, change) => {
      const { state } = await frozen(content)
      Object.assign(state, change)
      await wait()
      expect([$('p').title, $('p').textContent]).toEqual(['true', 'Ann'])
      state.user = { name: 'Bob' }
      await wait()
      expect($('p').textContent).toBe('Ann')
      state.frozen = false
      await wait()
      expect($('p').textContent).toBe('Bob')
    },
  )

  test('can be unmounted', async () => {
    const { state, wrapper } = await frozen(content)
    Object.assign(state, { frozen: true, user: null })
    await wait()
    wrapper.unmount()
    expect($('p')).toBe(null)
  })
})

test('a watcher runs after the patch while a Suspense loads the next page', async () => {
  const seen = []
  const Page = {
    props: ['store'],
    setup({ store }) {
      watchAfterPatch(
        () => store.text,
        () => seen.push($('p').textContent),
      )
      return () => h('p', store.text)
    },
  }
  const { state } = await render(
    '<Suspense><Pending v-if="leaves" /><Page v-else :store="store" /></Suspense>',
    { leaves: false, store: { text: 'A' } },
    { components: { ...components, Page } },
  )
  state.leaves = true
  await wait()
  state.store.text = 'B'
  await wait()
  expect(seen).toEqual(['B'])
})
