// Tips that stay open while the page goes on: under a modal, in a drag, and where Vue hydrates.
import { expect, test } from 'vitest'
import {
  boxOf,
  centreOf,
  driver,
  emit,
  expectTips,
  expectTipsToStay,
  frames,
  hover,
  mount,
  run,
  set,
  until,
  usePage,
} from '../../browser/support/page.js'
import { testBoth, testWith } from '../../entries.js'
import { expectAbove } from '../place/scenes.js'

usePage()

const FIELD = '<input id="a" style="margin-top: 200px"><div style="height: 2000px" />'
const showError = () =>
  emit('show::tooltip', { target: 'a', content: 'Required', persistent: true })

/** The tip is there, and what a press on it would reach is the tip itself or something over it. */
const isOnTop = () => {
  const { x, y, width, height } = $('.tipbus-tip').getBoundingClientRect()
  return !!document.elementFromPoint(x + width / 2, y + height / 2).closest('.tipbus-tip')
}

testWith('control').each([
  ['in the page layer', '<ModalDialog v-model="isOpen" layer="page" title="Modal" />'],
  [
    "of another library's",
    `<div v-if="isOpen" style="position: fixed; inset: 0; z-index: 50; background: #0004">
      <div role="dialog" aria-modal="true">Modal</div></div>`,
  ],
])("a field's error goes under a modal %s, and comes back, with no notices", async (_, modal) => {
  await mount(FIELD + modal, () => ({ isOpen: false }))
  await showError()
  await until(() => log).toContain('tooltip::shown')
  const before = await boxOf('.tipbus-tip')
  await set({ isOpen: true })
  await until(isOnTop).toBe(false)
  await expectTipsToStay('Required')
  expect((await boxOf('.tipbus-tip')).y).toBeCloseTo(before.y, 0)
  await set({ isOpen: false })
  await until(() => $('.tipbus-tip').matches(':popover-open')).toBe(true)
  expect(await run(isOnTop)).toBe(true)
  expect(await run(() => log.filter((name) => name.startsWith('tooltip::hid')))).toEqual([])
})

testWith('control')(
  'an error that comes while a native modal is open stays out of the top layer',
  async () => {
    await mount(FIELD + '<dialog>Modal</dialog>')
    await run(() => $('dialog').showModal())
    await showError()
    await expectTipsToStay('Required')
    expect(await run(() => $('.tipbus-tip').matches(':popover-open'))).toBe(false)
    await run(() => $('dialog').close())
    await until(() => $('.tipbus-tip').matches(':popover-open')).toBe(true)
  },
)

testBoth("a slider's thumb keeps its tip while it is dragged from the window", async () => {
  await mount(
    `<b id="a" data-tooltip="Value" @pointerdown.prevent
      :style="{ position: 'absolute', left: left + 'px', width: '20px', height: '20px' }" />`,
    () => ({ left: 300 }),
  )
  await run(() =>
    addEventListener('pointermove', ({ buttons, x }) => buttons && (state.left = x - 10)),
  )
  await hover('#a')
  await expectTips('Value')
  const [x, y] = await centreOf('#a')
  await driver.down()
  for (const by of [60, 120]) await driver.move(x + by, y + 80)
  await expectTipsToStay('Value')
  expectAbove(await boxOf('.tipbus-tip'), await boxOf('#a'))
  await driver.up()
  await driver.move(x + 130, y + 90)
  await expectTips()
})

test.each([
  [
    'a slot',
    '<TooltipTrigger triggers="manual" show>A<template #content><b>Card</b></template></TooltipTrigger>',
  ],
  ['a VNode', '<TooltipTrigger triggers="manual" show :content="node">A</TooltipTrigger>'],
])('where Vue hydrates, a held card from %s is back each time', async (_, trigger) => {
  await run((trigger) => {
    $('#app').innerHTML = '<div><span>A</span><p style="height: 3000px"></p><!--[--><!--]--></div>'
    const node = Vue.h('div', [Vue.h(() => Vue.h('b', 'Card'))])
    const template = `<div>${trigger}<p style="height: 3000px" /><TooltipDisplay /></div>`
    Vue.createSSRApp({ template, setup: () => ({ node }) })
      .use(VueTipbus.tipbus)
      .mount('#app')
  }, trigger)
  await expectTips('Card')
  for (const top of [1500, 0, 1500, 0]) {
    await run((top) => scrollTo(0, top), top)
    await (top ? expectTips() : expectTips('Card'))
  }
})

test('a card that is filled and emptied between two steps closes', async () => {
  await mount(
    '<TooltipTrigger id="a">A<template #content><Late /></template></TooltipTrigger>',
    () => ({ isFilled: false, components: { Late: () => state.isFilled && Vue.h('b', 'Card') } }),
  )
  await emit('show::tooltip', 'a')
  await until(() => log).toContain('tooltip::shown')
  await frames()
  await run(async () => {
    for (state.isFilled of [true, false]) await Vue.nextTick().then(() => Vue.nextTick())
  })
  await until(() => log).toContain('tooltip::hidden')
})
