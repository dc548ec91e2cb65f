import { describe, expect, test } from 'vitest'
import {
  addStyle,
  boxOf,
  click,
  expectFocus,
  expectModals,
  expectTipsToStay,
  mount,
  outlastScrolling,
  press,
  run,
  until,
  usePage,
  VIEWPORT,
} from '../browser/support/page.js'
import { expectModalsToStay, isLocked, modal, open, opener } from './scenes.js'

usePage()

describe('modal state', () => {
  test.each([true, false])(
    'when v-model flips faster than the fade, %s last wins',
    async (last) => {
      await mount(modal('v-model="on"'), () => ({ on: false }))
      await run(async (last) => {
        for (const on of [true, false, true, false, true, last]) {
          state.on = on
          await new Promise((done) => setTimeout(done, 15))
        }
      }, last)
      await expectModalsToStay(...(last ? ['m'] : []))
      expect(await run(() => state.on)).toBe(last)
      expect(await run(isLocked)).toBe(last)
    },
  )

  test('when one opens as another closes, the page stays locked and focus finds its way back', async () => {
    await mount(opener + modal(`@ok="bus.emit('show::modal', 'n')"`) + modal('', 'Next', 'n'))
    await open()
    await click('#m .tipbus-bg-primary')
    await expectModals('n')
    await expectFocus('n')
    expect(await run(isLocked)).toBe(true)
    await press('Escape')
    await expectFocus('open')
  })

  test("the element's own showModal() opens it as a command does", async () => {
    await mount(modal('v-model="on"'), () => ({ on: false }))
    await run(() => $('dialog').showModal())
    await until(() => [state.on, getComputedStyle($('dialog')).opacity]).toEqual([true, '1'])
    await press('Escape')
    await expectModals()
  })

  test.each([
    ['', 'dialog'],
    ['scrollable', '.tipbus-modal-body'],
  ])('a long one (%s) opens again at its top', async (props, scroller) => {
    await mount(opener + modal(props, '<div style="height: 2000px"></div>'))
    await open()
    await run((scroller) => void ($(scroller).scrollTop = 900), scroller)
    await press('Escape')
    await expectModals()
    await open()
    expect(await run((scroller) => $(scroller).scrollTop, scroller)).toBe(0)
  })

  test.each(['open', 'closing'])(
    'the page scrolls again when one unmounts while %s',
    async (when) => {
      await mount(opener + modal('v-if="mounted"'), () => ({ mounted: true }))
      await open()
      await run(async (when) => {
        if (when === 'closing') bus.emit('hide::modal')
        await Vue.nextTick()
        state.mounted = false
      }, when)
      await expectFocus('open')
      expect(await run(isLocked)).toBe(false)
      expect(await run(() => log.filter((name) => name === 'modal::hidden').length)).toBe(1)
    },
  )

  test.each([
    ['a scrollbar', 'body { height: 3000px }'],
    ['no scrollbar', ''],
    ['a stable gutter', 'html { scrollbar-gutter: stable } body { height: 3000px }'],
    ['a forced scrollbar', 'html { overflow-y: scroll }'],
  ])('nothing shifts on a page with %s', async (_, css) => {
    await mount(
      opener +
        '<p id="flow">Flow</p><p id="pinned" style="position: fixed; right: 0; top: 0">Pinned</p>' +
        modal(),
    )
    await addStyle(css)
    await run(() => scrollTo(0, 50))
    const boxes = async () => [await boxOf('#flow'), await boxOf('#pinned')]
    const before = await boxes()
    await open()
    expect(await boxes()).toEqual(before)
    await press('PageDown')
    await outlastScrolling()
    expect(await boxes()).toEqual(before)
    await press('Escape')
    await expectModals()
    expect(await boxes()).toEqual(before)
    expect(await run(() => [$('html'), $('body')].map((box) => box.getAttribute('style')))).toEqual(
      [null, null],
    )
  })

  test('a tip or a modal that is removed just after it is told to open throws nothing', async () => {
    await mount(
      `<template v-if="on"><button id="a" v-tooltip="'A'">A</button>${modal()}</template>`,
      () => ({ on: true }),
    )
    await run(() => {
      bus.emit('show::tooltip', 'a')
      bus.emit('show::modal', 'm')
      state.on = false
    })
    await expectTipsToStay()
    await expectModals()
    expect(await run(isLocked)).toBe(false)
  })

  test.each([
    ['', 'dialog'],
    ['scrollable', '.tipbus-modal-body'],
  ])('a long one (%s) fits the screen and scrolls', async (props, scroller) => {
    await mount(opener + modal(props, '<div style="height: 2000px"></div>'))
    await open()
    expect((await boxOf('dialog')).bottom).toBeLessThan(VIEWPORT.height)
    await run((scroller) => void ($(scroller).scrollTop = 9999), scroller)
    await click('.tipbus-bg-primary')
    await expectModals()
  })
})
