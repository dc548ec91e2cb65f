import { expect } from 'vitest'
import {
  boxOf,
  emit,
  expectTips,
  frames,
  mount,
  run,
  set,
  takeProblems,
  usePage,
} from '../../browser/support/page.js'
import { expectAbove, near } from './scenes.js'
import { testWith } from '../../entries.js'

usePage()

async function open(setup, options = '') {
  await mount(
    `<canvas id="a" v-if="on" v-tooltip="{ content: 'A', getAnchorRect, ${options} }" />
      <div style="height: 2000px"></div>`,
    setup,
  )
  await emit('show::tooltip', 'a')
  await expectTips('A')
}

const spotOnCanvas = () => ({
  on: true,
  spot: { x: 40, y: 60 },
  getAnchorRect(canvas) {
    const { x, y } = canvas.getBoundingClientRect()
    return { x: x + state.spot.x, y: y + state.spot.y, width: 70 }
  },
})

async function expectAboveSpot(x, y) {
  await frames()
  const canvas = await boxOf('#a')
  const spot = { x: canvas.x + x, y: 0, top: canvas.y + y, width: 70, height: 0 }
  expectAbove(await boxOf('.tipbus-tip'), spot)
}

testWith('positioning')(
  'the tip follows the state that the function reads, scrolls, and closes with its target',
  async () => {
    await open(spotOnCanvas)
    await expectAboveSpot(40, 60)
    await run(() => void (state.spot.x = 120))
    await expectAboveSpot(120, 60)
    await run(() => scrollTo(0, 50))
    await expectAboveSpot(120, 60)
    await set({ on: false })
    await expectTips()
  },
)

testWith('positioning')('the rect gives matchWidth its width', async () => {
  await open(spotOnCanvas, 'matchWidth: true')
  near((await boxOf('.tipbus-tip')).width, 70)
})

testWith('positioning').each([
  ['throws', () => ({ on: true, getAnchorRect: () => JSON.parse('{') })],
  ['returns nothing', () => ({ on: true, getAnchorRect() {} })],
  ['returns NaN', () => ({ on: true, getAnchorRect: () => ({ x: NaN, y: 1 }) })],
])('a function that %s is reported once, and the tip points at its target', async (_, setup) => {
  await open(setup)
  await run(() => scrollTo(0, 50))
  await frames()
  expectAbove(await boxOf('.tipbus-tip'), await boxOf('#a'))
  expect(await takeProblems()).toEqual([expect.stringContaining('getAnchorRect must return')])
})
