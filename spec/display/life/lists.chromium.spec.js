// Tips in a list that scrolls under the pointer, or that a key walks through.
import { describe, expect, test } from 'vitest'
import {
  driver,
  expectFocus,
  expectTips,
  expectTipsToStay,
  frames,
  hover,
  mount,
  press,
  run,
  set,
  tips,
  until,
  usePage,
} from '../../browser/support/page.js'
import { testBoth } from '../../entries.js'

usePage()

const list = (props = '') => `
  <TooltipTrigger tag="div" class="list" selector="button" :content="load" :animation="false" ${props}
    style="height: 200px; margin: 100px; overflow: auto"
    @keydown.down.prevent="find('#a' + (+$event.target.id.slice(1) + 1)).focus()">
    <div v-for="n in 100" style="display: flex; height: 40px">
      <button v-for="column in 'ab'" :id="column + n" style="width: 150px">{{ n }}</button>
    </div>
  </TooltipTrigger>`

function listState() {
  window.loaded = []
  return { find: $, load: ({ id }) => (window.loaded.push(id), id) }
}

const loaded = () => run(() => [...new Set(window.loaded)])
const scrollTop = () => $('.list').scrollTop

describe("with the page's clock stopped", () => {
  const pass = (ms) => driver.page.clock.runFor(ms)

  async function mountList(props) {
    await mount(list(props), listState)
    await driver.page.clock.install({ time: 0 })
    await driver.page.clock.pauseAt(60_000)
  }

  async function wheelDown(props) {
    await mountList(`placement="left" ${props}`)
    await hover('#a2')
    await pass(600)
    for (let notch = 1; notch <= 20; notch++) {
      await driver.wheel(0, 40)
      await expect.poll(() => run(() => $('button:hover').id)).toBe(`a${notch + 2}`)
      await pass(60)
    }
    expect(await loaded()).toEqual(['a2'])
    await pass(1000)
    expect([await tips(), await loaded()]).toEqual([['a22'], ['a2', 'a22']])
  }

  testBoth('the wheel opens no tip until the list rests', () => wheelDown(''))
  test('the wheel prefetches nothing until the list rests', () => wheelDown('prefetch'))

  testBoth(
    'a held key opens the first tip and the last, and a single press opens at once',
    async () => {
      await mountList()
      await run(() => $('#a1').focus())
      for (let count = 0; count < 30; count++) {
        await driver.page.keyboard.down('ArrowDown')
        await pass(35)
      }
      await driver.page.keyboard.up('ArrowDown')
      await pass(50)
      expect([await tips(), await loaded()]).toEqual([['a31'], ['a1', 'a2', 'a31']])
      await press('ArrowDown')
      expect(await tips()).toEqual(['a32'])
    },
  )
})

testBoth('focus keeps its tip from a still pointer, until that moves', async () => {
  await mount(list('placement="left"'), listState)
  await hover('#b2')
  await run(() => $('#a1').focus())
  for (let count = 0; count < 12; count++) {
    await press('ArrowDown')
    await frames()
  }
  await expectTipsToStay('a13')
  expect(await run(() => $('button:hover').id)).not.toBe('b2')
  await hover('#b12')
  await expectTips('b12')
})

describe('the wheel over a tooltip', () => {
  async function wheelOnTip(props, setup = listState) {
    await mount(list(props), setup)
    await hover('#a3')
    await until(() => !!$('[data-side]')).toBe(true)
    await hover('.tipbus-tip')
    await driver.wheel(0, 30)
  }

  test('scrolls the list that it lies over', async () => {
    await wheelOnTip()
    await until(scrollTop).toBe(30)
  })

  test('scrolls it sideways with Shift', async () => {
    await driver.page.keyboard.down('Shift')
    await wheelOnTip(`:style="{ width: '200px', display: 'grid' }"`)
    await until(() => $('.list').scrollLeft).toBe(30)
    expect(await run(scrollTop)).toBe(0)
  })

  test('reaches a list that scrolls by script', async () => {
    await wheelOnTip('@wheel.prevent="$event.currentTarget.scrollTop += 2 * $event.deltaY"')
    await until(scrollTop).toBe(60)
  })

  test("stays with the tooltip's own content, if that scrolls", async () => {
    await wheelOnTip('', () => ({
      load: () =>
        Vue.h(
          'p',
          { id: 'own', style: 'height: 30px; overflow: auto; white-space: pre' },
          'Line\n'.repeat(9),
        ),
    }))
    await until(() => $('#own').scrollTop).toBe(30)
    expect(await run(scrollTop)).toBe(0)
  })
})

describe('a tip with nothing in it', () => {
  testBoth(
    'closes when a truncated cell turns into a field, and leaves Escape to that',
    async () => {
      await mount(
        `<div id="cell" v-tooltip.truncated style="width: 50px; overflow: hidden; white-space: nowrap">
        <input v-if="editing" id="field" @keydown.esc="editing = false"><template v-else>A text that is too long</template></div>`,
        () => ({ editing: false }),
      )
      await hover('#cell')
      await expectTips('A text that is too long')
      await set({ editing: true })
      await expectTips()
      await run(() => $('#field').focus())
      await expectFocus('field')
      await press('Escape')
      await until(() => state.editing).toBe(false)
    },
  )

  test('closes when a component in it comes to render nothing, but waits for one that loads', async () => {
    await mount(
      '<TooltipTrigger><b id="a">A</b><template #content><component :is="Card" /></template></TooltipTrigger>',
      () => ({ text: '', Card: () => state.text && Vue.h('p', state.text) }),
    )
    await hover('#a')
    await expectTipsToStay('')
    await set({ text: 'Card' })
    await expectTipsToStay('Card')
    await set({ text: '' })
    await expectTips()
  })
})

test.each([
  [-1 / 3, ['Some text']],
  [0, []],
])('a cell that is %f px wider than its text shows %j', async (room, expected) => {
  await mount(
    `<div id="cell" v-tooltip.truncated style="width: max-content; padding: 0 2.5px; overflow: hidden; white-space: nowrap; text-overflow: ellipsis">Some text</div>`,
  )
  await run((room) => {
    const { style } = $('#cell')
    const width = $('#cell').getBoundingClientRect().width - 5
    // The text ends just short of a whole pixel, so that the rounded widths are the same.
    style.letterSpacing = `${(Math.ceil(width) + 0.1 - width) / 9}px`
    style.width = `${$('#cell').getBoundingClientRect().width - 5 + room}px`
  }, room)
  expect(await run(() => $('#cell').scrollWidth - $('#cell').clientWidth)).toBe(0)
  await hover('#cell')
  await expectTipsToStay(...expected)
})
