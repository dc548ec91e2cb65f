// A dropdown that is positioned in the content, as most selects and date pickers are.
import { describe, expect, test } from 'vitest'
import { emit, frames, mount, run, set, until, usePage } from '../browser/support/page.js'

usePage()

const FIELD = `Pick <div style="position: relative; width: 120px">one
  <div v-show="list" id="list" :style="{ position: 'absolute', top: '100%', width: '100%', height: list + 'px' }" />
</div><template v-for="_ in lines">Line<br /></template>`

const listIsWhole = () => {
  const { x, bottom } = $('#list').getBoundingClientRect()
  return document.elementFromPoint(x + 5, bottom - 5)?.id === 'list'
}

function scrolls(selector) {
  $(selector).scrollTop = 10
  return $(selector).scrollTop > 0
}

describe.each([
  ['modal', `<ModalDialog id="a" title="Title" hide-footer>${FIELD}</ModalDialog>`, 'dialog'],
  [
    'popover',
    `<PopoverTrigger id="a" placement="bottom"><button>A</button><template #content>${FIELD}</template></PopoverTrigger>`,
    '.tipbus-content',
  ],
])('in a %s', (kind, template, box) => {
  async function open() {
    await mount(template, () => ({ list: 0, lines: 0 }))
    await emit(`show::${kind}`, 'a')
    await until(() => log).toContain(`${kind}::shown`)
  }

  test('a dropdown hangs out of the box, also one that scrolls itself into view', async () => {
    await open()
    await run(async () => {
      state.list = 200
      await Vue.nextTick()
      $('#list').scrollIntoView({ block: 'end' })
    })
    await until(listIsWhole).toBe(true)
    await until(scrolls, box).toBe(false)
  })

  test('the box scrolls to a dropdown that would leave the screen', async () => {
    await open()
    await set({ list: 200 })
    await until(listIsWhole).toBe(true)
    await set({ list: 900 })
    await until(scrolls, box).toBe(true)
  })

  test("content that outgrows the author's height still scrolls", async () => {
    await open()
    await run((selector) => void ($(selector).style.height = '150px'), box)
    await frames()
    await set({ lines: 8 })
    await frames()
    expect(await run(scrolls, box)).toBe(true)
  })
})

const boxless = (html) => `<div style="display: contents">${html}</div>`
const DROPDOWN = `<div style="position: relative; width: 120px">one
  <div id="list" style="position: absolute; top: 100%; width: 100%">${'Item<br>'.repeat(8)}</div>
</div>`

async function showNearTop(content, placement) {
  await mount('<button id="a" style="position: fixed; top: 100px; left: 300px">A</button>')
  await emit('show::popover', {
    target: 'a',
    content,
    html: true,
    placement,
    fallbackPlacement: [],
  })
  await until(() => log).toContain('popover::shown')
}

test.each([
  ['text', '<div>Line</div>'.repeat(10)],
  ['a box with no text', boxless('<div style="width: 50px; height: 300px"></div>')],
])('%s under an element with no box of its own scrolls when the room runs out', async (_, html) => {
  await showNearTop(boxless(html), 'top')
  expect(await run(scrolls, '.tipbus-content')).toBe(true)
})

test.each([
  ['under an element with no box of its own', boxless(DROPDOWN)],
  ['beside a fixed element', DROPDOWN + '<div style="position: fixed; bottom: 0">Toast</div>'],
])('a dropdown %s hangs out of the box', async (_, html) => {
  await showNearTop(html, 'bottom')
  expect(await run(listIsWhole)).toBe(true)
})
