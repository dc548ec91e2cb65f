// What a field in a tip teleports to `body`.
import { describe, expect, test } from 'vitest'
import {
  addStyle,
  boxOf,
  click,
  clickAt,
  emit,
  expectFocus,
  expectTips,
  expectTipsToStay,
  hover,
  mount,
  press,
  run,
  set,
  until,
  usePage,
  VIEWPORT,
} from '../browser/support/page.js'
import { expectInFront } from '../modal/scenes.js'

usePage()

/** As most do, it closes for any Escape, and neither stops nor prevents it. */
function listState() {
  document.addEventListener('keydown', ({ key }) => key === 'Escape' && (state.open = false))
  return { open: false, on: true, color: 'red' }
}

async function openList({ field = '', list = '', triggers = 'click', more = '' }) {
  await mount(
    `<PopoverTrigger triggers="${triggers}" placement="bottom-start"><button id="a">A</button><template #content>
      Form<input id="field" ${field} @click="open = true"><textarea style="display: block; height: 150px" />${more}
    </template></PopoverTrigger>
    <Teleport to="body"><div><div v-show="open" id="list" ${list}><button id="option" /></div></div></Teleport>`,
    listState,
  )
  await (triggers === 'hover' ? hover : click)('#a')
  await expectTips('Form')
  const { x, bottom } = await boxOf('#field')
  await addStyle(
    `#list { position: absolute; inset: ${bottom}px ${VIEWPORT.width - x - 100}px auto ${x}px; height: 60px }`,
  )
  await click('#field')
  await expectInFront('#list')
}

describe.each([
  ['a list with a role', { list: 'role="listbox"' }],
  ['a list with no role', {}],
  [
    'a list that is one of two in aria-controls',
    { field: 'role="combobox" aria-controls="hint list" :aria-expanded="open"' },
  ],
  ["a hover card's list", { triggers: 'hover' }],
  ['a list that takes focus from a popover that closes on blur', { triggers: 'click blur' }],
])('%s', (_, scene) => {
  test('is on top, and has its presses and an Escape to itself', async () => {
    await openList(scene)
    await click('#option')
    await expectTipsToStay('Form')
    await run(() => $('#field').focus())
    await press('Escape')
    await until(() => state.open).toBe(false)
    await expectTipsToStay('Form')
    await press('Escape')
    await expectTips()
  })
})

test('it keeps its place and its look, and is left as it was found', async () => {
  const look = () => {
    const { backgroundColor, borderTopWidth, paddingTop, overflowY } = getComputedStyle($('#list'))
    return [backgroundColor, borderTopWidth, paddingTop, overflowY]
  }
  await openList({})
  const raised = [await boxOf('#list'), await run(look)]
  await emit('hide::all')
  await expectTips()
  expect([await boxOf('#list'), await run(look)]).toEqual(raised)
  expect(await run(() => [$('#list').hasAttribute('popover'), $('#list').style.length])).toEqual([
    false,
    0,
  ])
})

test('a press elsewhere still closes the popover', async () => {
  await openList({})
  await clickAt(700, 550)
  await expectTips()
})

test('an overlay that opens far from the tip is not its own', async () => {
  await openList({})
  await set({ open: false })
  await run(() => {
    const chat = '<p id="chat" style="position: fixed; right: 0; bottom: 0">Chat</p>'
    document.body.insertAdjacentHTML('beforeend', chat)
  })
  await click('#chat')
  await expectTips()
})

test('a list whose one node is taken out and put back opens every time', async () => {
  await openList({})
  await run(() => void (window.list = $('#list')))
  for (let opening = 0; opening < 2; opening++) {
    await run(() => window.list.remove())
    await until(() => $('.tipbus-tip').matches(':popover-open')).toBe(true)
    await run(() => document.body.append(window.list))
    await expectInFront('#list')
  }
})

test('a list with inline styles of its own is left alone', async () => {
  await openList({ list: ':style="\'overflow-y: auto; margin-top: 4px; color: \' + color"' })
  const before = await boxOf('#list')
  await set({ color: 'blue' })
  await expectInFront('#list')
  expect(await boxOf('#list')).toEqual(before)
  await emit('hide::all')
  await expectTips()
  expect(await run(() => $('#list').style.cssText)).toBe(
    'overflow-y: auto; margin-top: 4px; color: blue;',
  )
})

test('the tip goes back on top once its list has closed, and focus stays where it is', async () => {
  await openList({ more: '<input autofocus>' })
  await set({ open: false })
  await until(() => $('.tipbus-tip').matches(':popover-open')).toBe(true)
  await expectTipsToStay('Form')
  await expectFocus('field')
})
