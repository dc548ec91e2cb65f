// However a modal's content is built, and however it closes and opens, all of it renders afterwards.
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { h, KeepAlive, shallowRef, Suspense, Teleport } from 'vue'
import { bus, ModalDialog, TooltipTrigger } from '../../lib'
import { useStyleCache } from '../styleCache'
import { render, unmountAll, useJsdom, wait } from '../support'

useJsdom()
useStyleCache()

const FADE = 100
const count = shallowRef(0)
const row = shallowRef()

const Slot = { render: (self) => h('div', self.$slots.default()) }
const Functional = (_, { slots }) => h('div', slots.default())
const Async = {
  setup:
    async (_, { slots }) =>
    () =>
      h('div', slots.default()),
}
const Count = { render: () => h('output', count.value) }
const Name = { render: () => h('b', row.value.name) }
const Guard = { render: (self) => h('div', row.value ? [h(Name), self.$slots.default()] : []) }

const modal = (props, draw) =>
  h(ModalDialog, { hideHeader: true, hideFooter: true, ...props }, draw)
const fading = (ms) => ({ style: { transitionDuration: `${ms}ms` } })

/** Each draws something around its children. */
const WRAPPERS = {
  element: (draw) => h('div', draw()),
  array: (draw) => h('div', [[draw()]]),
  slot: (draw) => h(Slot, draw),
  functional: (draw) => h(Functional, draw),
  guard: (draw) => h(Guard, draw),
  keepAlive: (draw) => h(KeepAlive, null, [h(Slot, draw)]),
  tabs: (draw) => h(KeepAlive, null, [h(Slot, { key: count.value % 2 }, draw)]),
  teleport: (draw) => h(Teleport, { to: 'body' }, draw()),
  suspense: (draw) => h(Suspense, null, [h(Slot, draw)]),
  async: (draw) => h(Suspense, null, () => h(Async, draw)),
  closedModal: (draw) => modal({}, draw),
  quickModal: (draw, id) => modal({ id, ...fading(FADE / 2) }, draw),
  slowModal: (draw, id) => modal({ id, ...fading(FADE * 2) }, draw),
  tip: (draw) =>
    h(TooltipTrigger, { show: true }, { default: () => h('button'), content: () => h(Slot, draw) }),
}

const { tree } = fc.letrec((tie) => ({
  tree: fc.oneof({ maxDepth: 4, depthSize: 'large' }, fc.constant(null), {
    weight: 4,
    arbitrary: fc.tuple(
      fc.constantFrom(...Object.keys(WRAPPERS)),
      fc.array(tie('tree'), { minLength: 1, maxLength: 2 }),
    ),
  }),
}))

/** Returns a tree's render function, and adds the ids of its modals to `ids`. */
function toDraw(node, ids) {
  if (!node) return () => h(Count)
  const [kind, children] = node
  const draws = children.map((child) => toDraw(child, ids))
  const id = /quick|slow/.test(kind) && `m${ids.push(`m${ids.length + 1}`)}`
  return () => WRAPPERS[kind](() => draws.map((draw) => draw()), id)
}

const STEPS = {
  close: () => (row.value = null),
  open: () => (row.value = { name: 'Bob' }),
  count: () => count.value++,
  show: (id) => bus.emit('show::modal', id),
  hide: (id) => bus.emit('hide::modal', id),
}

const step = fc.tuple(
  fc.constantFrom(...Object.keys(STEPS), 'close', 'open'),
  fc.nat(3),
  fc.constantFrom(null, 0, FADE * 0.6, FADE * 3),
)

test(
  'no thaw leaves a component frozen, and no guarded content throws',
  () =>
    fc.assert(
      fc.asyncProperty(
        tree,
        fc.array(step, { minLength: 2, maxLength: 8 }),
        async (node, steps) => {
          STEPS.open()
          const ids = []
          const draw = toDraw(node, ids)
          const errors = []
          const Page = () => modal({ id: 'outer', modelValue: !!row.value, ...fading(FADE) }, draw)
          try {
            await render(
              '<Page />',
              {},
              {
                components: { Page },
                errorCaptured: (error) => (errors.push(error), false),
              },
            )
            for (const [name, index, ms] of steps) {
              // A modal that opens in the fade has to render, and so needs the row.
              const isUnsafe = name === 'show' && (!row.value || ms === null)
              const id = ids[index % ids.length]
              if (!isUnsafe && (id || !/show|hide/.test(name))) STEPS[name](id)
              if (ms !== null) await wait(ms)
            }
            STEPS.open()
            await wait(FADE * 3)
            count.value += 2
            await wait(FADE * 3)
            const shown = [...document.querySelectorAll('output')].map((each) => +each.textContent)
            expect(shown.filter((value) => value !== count.value)).toEqual([])
            expect(errors).toEqual([])
            if (!JSON.stringify(node).includes('tip')) expect(shown).not.toEqual([])
          } finally {
            await unmountAll()
          }
        },
      ),
      { seed: 2027, numRuns: 150 },
    ),
  60_000,
)
