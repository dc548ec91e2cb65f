import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { createApp } from 'vue'
import { tipbus } from '../../lib/lazy'
import { emit, hover, press, takeProblems, tips, useJsdom, wait } from '../support'

/** A module that has loaded cannot fail again, so the failure comes as its export is read. */
const network = vi.hoisted(() => ({ isDown: true, tries: [] }))
vi.mock('../../lib/lazy/display', async (importOriginal) => {
  const { mountDisplay } = await importOriginal()
  return {
    get mountDisplay() {
      network.tries.push(Date.now())
      if (network.isDown) throw Error('Offline')
      return mountDisplay
    },
  }
})

useJsdom()

let app
beforeEach(async () => {
  await import('../../lib/lazy/display')
  Object.assign(network, { isDown: true, tries: [] })
  app = createApp({ template: '<i id="a" data-tooltip="A" /><i id="b" />' })
  app.use(tipbus).mount(document.body.appendChild(document.createElement('div')))
})
afterEach(async () => {
  // The pause after a failure is on this test's clock.
  await wait(1000)
  app.unmount()
  document.body.replaceChildren()
})

async function pass(ms) {
  await vi.dynamicImportSettled()
  await wait(ms)
  await vi.dynamicImportSettled()
  await wait()
}

/** Ends the outage after `ms`, and has a key fetch the display. */
async function recoverAfter(ms) {
  await pass(ms)
  expect(takeProblems()).toEqual([expect.stringContaining('Could not load the display')])
  network.isDown = false
  await press('Shift')
  await pass(0)
}

test('a busy user causes one try a second, and the last input counts when one succeeds', async () => {
  for (let step = 0; step < 45; step++) {
    await (step % 2 ? press('x') : hover('#b'))
    await pass(100)
  }
  const [first] = network.tries
  expect(network.tries.map((time) => time - first)).toEqual([0, 1000, 2000, 3000, 4000])
  expect(takeProblems()).toHaveLength(5)

  network.isDown = false
  await hover('#a')
  await pass(500)
  await wait(500)
  expect(tips()).toEqual(['A'])
})

test.each([
  ['is dropped when its time has passed', { duration: 1000 }, []],
  ['shows while it has time left', { duration: 6000 }, ['Saved']],
  ['has its delay counted too', { duration: 3000, delay: 3000 }, ['Saved']],
])('a message from before a five-second outage %s', async (_, options, expected) => {
  await emit('show::tooltip', { target: 'b', content: 'Saved', ...options })
  await recoverAfter(5000)
  await wait(options.delay)
  expect(tips()).toEqual(expected)
})

test.each([{ id: 'status', target: 'b' }, { target: 'b' }, { rect: { x: 1, y: 1 } }])(
  'a message that is dropped takes the tip that it replaced with it, and no other: %j',
  async (place) => {
    await Promise.all([
      emit('show::tooltip', { target: 'a', content: 'Required', persistent: true }),
      emit('show::tooltip', { ...place, content: 'Saving', persistent: true }),
      emit('show::tooltip', { ...place, content: 'Saved', duration: 1000 }),
    ])
    await recoverAfter(5000)
    expect(tips()).toEqual(['Required'])
  },
)
