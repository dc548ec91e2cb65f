// Vue does not recover from all that a development build throws, so this needs a page of its own.
import { expect } from 'vitest'
import { emit, expectTips, mount, set, takeProblems, usePage } from '../browser/support/page.js'
import { testBoth } from '../entries.js'

usePage()

testBoth(
  'the bus goes on after a flush in which one component emits and another throws',
  async () => {
    await mount(
      `<b id="a" data-tooltip="A">A</b><b id="b" data-tooltip="B">B</b>
    <p><component :is="Emits" v-if="on" /><component :is="Throws" :on /></p>`,
      () => ({
        on: false,
        Emits: () => void bus.emit('show::tooltip', 'a'),
        Throws: ({ on }) => (on ? JSON.parse('{') : 'Fine'),
      }),
    )
    await set({ on: true })
    await expectTips('A')
    await emit('show::tooltip', 'b')
    await expectTips('B')
    expect(await takeProblems()).toContainEqual(expect.stringContaining('JSON'))
  },
)
