// A field's list, where the tip is in another library's dialog.
import { expect, test } from 'vitest'
import {
  addStyle,
  boxOf,
  click,
  expectTips,
  frames,
  mount,
  press,
  run,
  set,
  until,
  usePage,
} from '../browser/support/page.js'
import { expectInFront } from '../modal/scenes.js'

usePage()

const LIST =
  '<div v-if="open" id="list"><button id="option" @click="open = false">Option</button></div>'

/** The popover hangs out of the dialog, at the top and at the right. */
async function openPopover({ style = '', inDialog = '', inBody = '' }) {
  await addStyle(`
    #dialog { position: fixed; inset: 300px auto auto 200px; width: 150px; height: 60px; ${style} }
    #list { position: fixed; z-index: 10; width: 100px; height: 60px; background: white }`)
  await mount(
    `<div id="dialog" role="dialog">
      <PopoverTrigger placement="top-start" :animation="false"><button id="a">A</button><template #content>
        <input id="field" @click="open = true"><div style="width: 250px; height: 120px" /><button id="save">Save</button>
      </template></PopoverTrigger>${inDialog}
    </div>
    <Teleport to="body">${inBody}</Teleport>`,
    () => ({ open: false }),
  )
  await click('#a')
  await expectTips('Save')
  const { right, bottom } = await boxOf('#field')
  await addStyle(`#list { top: ${bottom}px; left: ${right - 100}px }`)
}

async function chooseTwice() {
  const place = await boxOf('.tipbus-tip')
  for (let opening = 0; opening < 2; opening++) {
    await click('#field')
    await expectInFront('#list')
    await frames()
    expect(await boxOf('.tipbus-tip')).toEqual(place)
    for (const part of ['#field', '#save']) await expectInFront(part)
    const { x, y } = await boxOf('#list')

    await click('#option')
    await until(() => state.open).toBe(false)
    await expectTips('Save')
    // No hole is left where the list was.
    await until(
      (x, y) => !!document.elementFromPoint(x, y).closest('.tipbus-tip'),
      x + 9,
      y + 9,
    ).toBe(true)
  }
}

test.each([
  'overflow: hidden',
  'transform: scale(1)',
  'transform: translate(-50%, -50%); overflow: auto',
  'translate: -50% -50%; overflow: hidden',
  'will-change: transform; overflow: hidden; top: 0; left: 0',
  'contain: paint',
])('a dialog with %s neither shifts nor clips the tip', async (style) => {
  await openPopover({ style, inBody: LIST })
  await chooseTwice()
})

test('a list that is drawn in the dialog is on top', async () => {
  await openPopover({ inDialog: `<div style="position: absolute; z-index: 10">${LIST}</div>` })
  await chooseTwice()
})

test("the wrapper that a closed list leaves behind does not keep the tip's Escape", async () => {
  await openPopover({
    inBody: `<div v-if="open" style="position: fixed; inset: 0; z-index: 10; pointer-events: none">
      <div v-show="open === true" id="list" style="pointer-events: auto" /></div>`,
  })
  await click('#field')
  await expectInFront('#list')
  await set({ open: 'was' })
  await expectTips('Save')
  await press('Escape')
  await expectTips()
})

test("a list in the dialog, at the level of the dialog's content, leaves the tip over that content", async () => {
  const content = '<div style="position: fixed; inset: 0 0 305px; z-index: 10" />'
  await openPopover({ inDialog: content })
  await run(() => {
    $('#field').onclick = () => $('#dialog').insertAdjacentHTML('beforeend', '<div id="list" />')
  })
  await click('#field')
  for (const part of ['#list', '#save']) await expectInFront(part)
})
