// Every scenario that waits relies on these.
import { describe, expect, test } from 'vitest'
import { frames, mount, outlast, run, until, usePage } from './support/page.js'

describe('skipping', () => {
  usePage()

  test('outlast fires the timers that are due, in order, and moves the date', async () => {
    await run(() => {
      const start = Date.now()
      const note = (ms) => () => log.push([ms, Date.now() - start >= ms - 1])
      for (const ms of [300_000, 100_000, 900_000]) setTimeout(note(ms), ms)
      setTimeout(() => setTimeout(note(200_000), 50_000), 150_000)
      clearTimeout(setTimeout(note(0), 120_000))
    })
    await outlast(400_000)
    expect(await run(() => log)).toEqual([100_000, 200_000, 300_000].map((ms) => [ms, true]))
  })

  test('outlast ends a CSS transition', async () => {
    await mount('<p id="a" style="transition: opacity 100s">A</p>')
    await run(() => void ($('#a').style.opacity = 0))
    await frames()
    expect(await run(() => $('#a').getAnimations().length)).toBe(1)
    await outlast(100_000)
    expect(await run(() => getComputedStyle($('#a')).opacity)).toBe('0')
  })

  test('until skips from timer to timer, but not to a distant one', async () => {
    await run(() => {
      const chain = (left) => (left ? setTimeout(chain, 1000, left - 1) : log.push('near'))
      chain(15)
      setTimeout(() => log.push('distant'), 100_000)
      window.tries = 0
    })
    await until(() => log).toEqual(['near'])
    await until(() => ++window.tries).toBe(5)
    expect(await run(() => log)).toEqual(['near'])
  })
})

describe('in real time', () => {
  usePage({ realTime: true })

  test('outlast waits', async () => {
    const start = await run(() => performance.now())
    await outlast(300)
    expect((await run(() => performance.now())) - start).toBeGreaterThanOrEqual(300)
  })
})
