import { afterEach, describe, expect, test } from 'vitest'
import { createApp } from 'vue'
import { tipbus, vModal, vPopover, vTooltip } from '../../lib'
import { tipbus as lazy } from '../../lib/lazy'
import { $, click, emit, render, takeProblems, tips, useJsdom } from '../support'

useJsdom()

const apps = []
afterEach(() => {
  for (const app of apps.splice(0)) {
    app.mount(document.createElement('div'))
    app.unmount()
  }
})

function newApp() {
  apps.push(createApp({ render: () => null }))
  return apps.at(-1)
}

const ourWarnings = () => takeProblems().filter((text) => text.includes('[vue-tipbus]'))
const theirs = { mounted() {} }

test('renamed directives work', async () => {
  await render(
    `<i id="a" v-hint="'A'" /><i id="b" v-info-card="'B'" />
    <button v-open.m /><ModalDialog id="m" />`,
    {},
    { plugin: { directives: { tooltip: 'hint', popover: 'infoCard', modal: 'open' } } },
  )
  await emit('show::popover', 'b')
  await emit('show::tooltip', 'a')
  expect(tips().sort()).toEqual(['A', 'B'])
  await click('button')
  expect($('#m').open).toBe(true)
})

describe.each([
  ['main', tipbus, { modal: vModal }],
  ['lazy', lazy, {}],
])('the %s plugin', (_, plugin, modal) => {
  test.each([
    [undefined, { tooltip: vTooltip, popover: vPopover, ...modal }],
    [{ tooltip: undefined }, { tooltip: vTooltip, popover: vPopover, ...modal }],
    [{ tooltip: 'hint' }, { hint: vTooltip, popover: vPopover, ...modal }],
    [{ tooltip: false, modal: false }, { popover: vPopover }],
  ])('registers what %j says', (directives, expected) => {
    expect(newApp().use(plugin, { directives })._context.directives).toEqual(expected)
  })

  describe.each([
    ['before', (name, options) => newApp().directive(name, theirs).use(plugin, options)],
    ['after', (name, options) => newApp().use(plugin, options).directive(name, theirs)],
  ])('with a directive that is registered %s it', (_, install) => {
    test.each([
      ['tooltip', {}, 'tooltip'],
      ['Tooltip', {}, 'tooltip'],
      ['popover', { tooltip: 'hint' }, 'popover'],
      ['MyHint', { tooltip: 'my-hint' }, 'tooltip'],
      ['my-hint', { tooltip: 'myHint' }, 'tooltip'],
    ])('names the option when %s clashes', (name, directives, key) => {
      install(name, { directives })
      expect(ourWarnings()).toEqual([expect.stringContaining(`directives: { ${key}:`)])
    })

    test.each(['hint', false])('leaves that one alone, given %j', (tooltip) => {
      expect(install('tooltip', { directives: { tooltip } }).directive('tooltip')).toBe(theirs)
    })
  })

  test('takes its own directive, registered again, for no clash', () => {
    newApp().directive('Tooltip', vTooltip).use(plugin).directive('Popover', vPopover)
    expect(ourWarnings()).toEqual([])
  })
})

test.each([false, 'hint', { tooltips: 'hint' }, { tooltip: 'v-hint' }, { modal: true }])(
  'warns of directives: %j',
  (directives) => {
    expect(newApp().use(tipbus, { directives }).directive('popover')).toBe(vPopover)
    expect(takeProblems()).toEqual([expect.stringContaining('Bad plugin option "directives"')])
  },
)

test.each(['text', 'value'])("names the option for another library's { %s }", async (name) => {
  await render(`<i v-tooltip="{ ${name}: 'A' }" />`)
  expect(takeProblems()).toEqual([expect.stringContaining('"directives"')])
})
