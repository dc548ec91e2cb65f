// The public variables and classes of the stylesheet.
import { expect, test } from 'vitest'
import {
  addStyle,
  boxOf,
  emit,
  expectTips,
  mount,
  run,
  until,
  usePage,
} from '../browser/support/page.js'
import { testBoth } from '../entries.js'

usePage()

const COLOUR = 'rgb(1, 2, 3)'
const VARIANTS = ['primary', 'secondary', 'success', 'danger', 'warning', 'info', 'light', 'dark']
const TOOLTIP = '.tipbus-tip[data-kind=tooltip]'
const POPOVER = '.tipbus-tip[data-kind=popover]'
const MODAL = 'dialog.tipbus-modal'
const TIPS = [TOOLTIP, POPOVER]
const BOXES = [...TIPS, MODAL]

async function openAll(props = '') {
  await mount(
    `<ModalDialog visible title="Title" ${props}>
      <TooltipTrigger show content="A" :variant="variant">A</TooltipTrigger>
      <PopoverTrigger show title="B" content="C" :variant="variant">B</PopoverTrigger>
    </ModalDialog>`,
    () => ({ variant: undefined }),
  )
  await expectTips('A', 'BC')
}

/** Runs in the page: a style of each selector, with a variable on `:root` and without it. */
function stylesWith(variable, value, property, selectors) {
  const read = () =>
    selectors.map((selector) => {
      const [element, pseudo] = selector.split(/(?=::)/)
      return getComputedStyle($(element), pseudo)[property]
    })
  const { style } = document.documentElement
  style.setProperty(variable, value)
  const on = read()
  style.removeProperty(variable)
  return { on, off: read() }
}

async function expectToSet(name, value, property, selectors, defaults) {
  const { on, off } = await run(stylesWith, `--tipbus-${name}`, value, property, selectors)
  expect(on, name).toEqual(selectors.map(() => value))
  expect(off, name).not.toContain(value)
  if (defaults) expect(off, name).toEqual(defaults)
}

test('each variable styles what the manual says, and has its default', async () => {
  await openAll()
  for (const row of [
    ['background', COLOUR, 'backgroundColor', BOXES],
    ['color', COLOUR, 'color', BOXES],
    ['border-color', COLOUR, 'borderTopColor', [...BOXES, '.tipbus-modal-footer']],
    ['radius', '3px', 'borderTopLeftRadius', BOXES, ['6px', '6px', '10px']],
    ['shadow', `${COLOUR} 1px 2px 3px 4px`, 'boxShadow', BOXES],
    ['font-family', 'monospace', 'fontFamily', BOXES, Array(3).fill('sans-serif')],
    ['duration', '2s', 'transitionDuration', BOXES, Array(3).fill('0.15s')],
    ['font-size', '21px', 'fontSize', TIPS, ['14px', '14px']],
    [
      'padding',
      '21px',
      'paddingLeft',
      [`${TOOLTIP} .tipbus-content`, `${POPOVER} .tipbus-content`, '.tipbus-title'],
    ],
    ['max-width', '123px', 'maxWidth', TIPS, ['320px', '320px']],
    ['modal-width', '432px', 'width', [MODAL], ['500px']],
    [
      'backdrop',
      COLOUR,
      'backgroundColor',
      [`${MODAL}::backdrop`, '.tipbus-modal-backdrop'],
      Array(2).fill(expect.stringMatching(/^rgba\(0, 0, 0, 0\.53/)),
    ],
  ]) {
    await expectToSet(...row)
  }
})

test('--tipbus-modal-z-index lifts a modal that lets focus out', async () => {
  await openAll('no-enforce-focus')
  await expectToSet('modal-z-index', '7', 'zIndex', [MODAL], ['1050'])
})

test.each(['sm', 'lg', 'xl'])('--tipbus-modal-width beats the size %s', async (size) => {
  await openAll(`size="${size}"`)
  await expectToSet('modal-width', '432px', 'width', [MODAL])
})

test("each variant's variable colours tips, and a modal's parts and buttons", async () => {
  await openAll(
    ':header-bg-variant="variant" :footer-text-variant="variant" :footer-border-variant="variant" :ok-variant="variant"',
  )
  for (const name of VARIANTS) {
    await run((name) => void (state.variant = name), name)
    await until((name) => window.all(`.tipbus-tip[data-variant=${name}]`).length, name).toBe(2)
    await expectToSet(name, COLOUR, 'backgroundColor', [
      ...TIPS,
      `div.tipbus-bg-${name}`,
      `.tipbus-modal-footer button:last-child`,
    ])
    await expectToSet(name, COLOUR, 'color', [`.tipbus-text-${name}`])
    await expectToSet(name, COLOUR, 'borderTopColor', [`.tipbus-border-${name}`])
  }
})

test("a variant of one's own, a customClass and a modalClass set variables", async () => {
  await addStyle(
    `.tipbus-tip[data-variant='brand'], .tipbus-bg-brand, .mine { --tipbus-background: ${COLOUR} }`,
  )
  await mount(`<TooltipTrigger show content="A" variant="brand">A</TooltipTrigger>
    <PopoverTrigger show content="B" custom-class="mine">B</PopoverTrigger>
    <ModalDialog id="m" modal-class="mine" /><ModalDialog id="n" body-bg-variant="brand" />`)
  await expectTips('A', 'B')
  const colours = (selectors) =>
    selectors.map((selector) => getComputedStyle($(selector)).backgroundColor)
  expect(await run(colours, [...TIPS, '#m', '#n .tipbus-modal-body'])).toEqual(
    Array(4).fill(COLOUR),
  )
})

testBoth('--tipbus-gap is the distance from the target', async () => {
  await mount('<button id="a" data-tooltip="A">A</button>')
  for (const [value, gap] of [
    ['', 8],
    ['30px', 30],
  ]) {
    await run((value) => document.documentElement.style.setProperty('--tipbus-gap', value), value)
    await emit('show::tooltip', 'a')
    await expectTips('A')
    expect(Math.abs((await boxOf('#a')).top - (await boxOf(TOOLTIP)).bottom - gap)).toBeLessThan(1)
    await emit('hide::all')
    await expectTips()
  }
})

test('popovers and modals follow the colour scheme, and tooltips are dark on both', async () => {
  await openAll()
  const areDark = (scheme, selectors) => {
    document.documentElement.style.colorScheme = scheme
    const pen = document.createElement('canvas').getContext('2d')
    return selectors.map((selector) => {
      pen.fillStyle = getComputedStyle($(selector)).backgroundColor
      pen.fillRect(0, 0, 1, 1)
      return pen.getImageData(0, 0, 1, 1).data[1] < 128
    })
  }
  expect(await run(areDark, 'light', BOXES)).toEqual([true, false, false])
  expect(await run(areDark, 'dark', BOXES)).toEqual([true, true, true])
})
