import { afterEach, expect, test, vi } from 'vitest'
import { createApp } from 'vue'
import * as main from '../../lib'
import * as lazy from '../../lib/lazy'
import { $, emit, hover, tips, useJsdom, wait } from '../support'

useJsdom()

const apps = []
afterEach(() => {
  for (const app of apps.splice(0)) app.unmount()
  document.body.replaceChildren()
})

function mount(template, options) {
  const app = createApp({ template, components: { TooltipDisplay: main.TooltipDisplay } })
  app.use(lazy.tipbus, options).mount(document.body.appendChild(document.createElement('div')))
  apps.push(app)
  return app
}

async function tipsOf(selector) {
  await hover(selector)
  await vi.dynamicImportSettled()
  await wait(500)
  return tips()
}

test('exports the triggers and the bus of the main entry, and registers no modal', () => {
  const { tipbus, ...shared } = lazy
  expect(tipbus).not.toBe(main.tipbus)
  expect(Object.keys(shared).sort().join(' ')).toBe(
    'PopoverTrigger TooltipTrigger bus useBus vPopover vTooltip',
  )
  for (const name in shared) expect(shared[name]).toBe(main[name])
  expect(mount('<i />').component('ModalDialog')).toBe(undefined)
})

test("takes the plugin's options and the display's attribute, and leaves nothing behind", async () => {
  mount('<i id="a" data-hint="A" />', { attribute: 'data-hint', tooltip: { variant: 'info' } })
  expect([await tipsOf('#a'), $('.tipbus-tip').dataset.variant]).toEqual([['A'], 'info'])
  apps.pop().unmount()
  expect([document.body.innerHTML, main.bus.all.get('show::tooltip')]).toEqual([
    '<div data-v-app=""></div>',
    [],
  ])
})

test.each(['from the start', 'later'])(
  'an explicit display that mounts %s serves alone',
  async (when) => {
    mount('<i id="a" data-tooltip="A" />')
    if (when === 'later') await tipsOf('#a')
    mount('<section><TooltipDisplay /></section>')
    await emit('show::tooltip', 'a')
    expect([tips(), $('section .tipbus-tip')?.textContent]).toEqual([['A'], 'A'])
  },
)

test("when the display's application unmounts, another gets one", async () => {
  mount('<i id="a" data-tooltip="A" />')
  mount(`<i id="b" v-tooltip="'B'" />`)
  expect(await tipsOf('#a')).toEqual(['A'])
  apps.shift().unmount()
  expect(await tipsOf('#b')).toEqual(['B'])
})
