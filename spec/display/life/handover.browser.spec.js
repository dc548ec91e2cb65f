import { describe, expect, test } from 'vitest'
import {
  addStyle,
  click,
  emit,
  expectTips,
  expectTipsToStay,
  hover,
  mount,
  run,
  until,
  usePage,
} from '../../browser/support/page.js'
import { testBoth } from '../../entries.js'

usePage()

describe('hand-over', () => {
  testBoth('touching triggers swap content and position in one frame', async () => {
    await mount(
      '<button id="a" data-tooltip="A">First</button><button id="b" data-tooltip="B">Second</button>',
    )
    await hover('#a')
    await until(() => log).toContain('tooltip::shown')
    await run(() => {
      window.seen = new Set()
      const sample = () => {
        const tips = window.all('.tipbus-tip')
        window.seen.add(
          tips
            .map((tip) => [
              tip.textContent,
              tip.getBoundingClientRect().left + 'px',
              getComputedStyle(tip).opacity,
            ])
            .join(' + '),
        )
        requestAnimationFrame(sample)
      }
      return new Promise((done) => setTimeout(() => done(sample()), 100))
    })
    await hover('#b')
    await expectTipsToStay('B')
    expect(await run(() => [...window.seen])).toEqual([
      expect.stringMatching(/^A,[\d.]+px,1$/),
      expect.stringMatching(/^B,[\d.]+px,1$/),
    ])
  })

  testBoth('the innermost trigger shows, alone', async () => {
    await mount(
      '<div id="outer" data-tooltip="Outer" style="padding: 30px 0"><b id="inner" data-tooltip="Inner">In</b></div>',
    )
    for (const [selector, text] of [
      ['#inner', 'Inner'],
      ['#outer', 'Outer'],
      ['#inner', 'Inner'],
    ]) {
      await hover(selector)
      await expectTips(text)
    }
  })

  testBoth('an inner trigger with nothing to show gives way to the outer one', async () => {
    await mount('<div data-tooltip="Outer"><b id="inner" v-tooltip="null">In</b></div>')
    await hover('#inner')
    await expectTips('Outer')
  })

  test.each([
    ['is fading out', '', () => bus.emit('hide::all')],
    ['is not interactive', '.noninteractive', () => {}],
  ])('a click passes through a tooltip that %s', async (_, modifier, prepare) => {
    await mount(
      `<div><button style="width: 200px; height: 60px" @click="clicks++">Under</button><br>
        <button id="a" style="width: 200px" v-tooltip${modifier}="'A'">A</button><TooltipDisplay /></div>`,
      () => ({ clicks: 0 }),
      { display: false },
    )
    await addStyle('[data-state=closed] { --tipbus-duration: 200s }')
    await emit('show::tooltip', 'a')
    await until(() => log).toContain('tooltip::shown')
    await run(prepare)
    await click('.tipbus-tip')
    await until(() => state.clicks).toBe(1)
  })
})
