import { expect, test } from 'vitest'
import { addStyle, expectTips, hover, mount, run, usePage } from '../browser/support/page.js'
import { testBoth } from '../entries.js'

usePage()

const [OWN, GENERAL, OTHER] = [1, 2, 3].map((n) => [`rgb(${n}, 0, 0)`, `rgb(0, ${n}, 0)`])
const own = ([background, color]) =>
  `--tipbus-tooltip-background: ${background}; --tipbus-tooltip-color: ${color};`
const general = ([background, color]) =>
  `--tipbus-background: ${background}; --tipbus-color: ${color};`
const TOOLTIP = '[data-kind=tooltip]'

const coloursOf = (selector) =>
  run((selector) => {
    const { backgroundColor, color } = getComputedStyle($(selector))
    return [backgroundColor, color]
  }, selector)

testBoth.each([
  ['beat the general ones', '', '', OWN],
  ['colour one whose variant is empty', 'variant=""', '', OWN],
  ['are set by a customClass', 'custom-class="mine"', `.mine { ${own(OTHER)} }`, OTHER],
  ["beat a customClass's general ones", 'custom-class="mine"', `.mine { ${general(OTHER)} }`, OWN],
  ['leave a variant alone', 'variant="danger"', '', ['rgb(198, 40, 53)', 'rgb(255, 255, 255)']],
  [
    "leave an application's variant alone",
    'variant="brand"',
    `.tipbus-tip[data-variant='brand'] { ${general(OTHER)} }`,
    OTHER,
  ],
])("a tooltip's own colours %s", async (_, props, css, expected) => {
  await addStyle(`:root { ${own(OWN)} ${general(GENERAL)} } ${css}`)
  await mount(`<TooltipTrigger content="A" ${props}><b>A</b></TooltipTrigger>`)
  await hover('b')
  await expectTips('A')
  expect(await coloursOf(TOOLTIP)).toEqual(expected)
  expect(await coloursOf('.tipbus-arrow')).toEqual(expected)
})

test('they colour a tooltip in a coloured popover or modal part, and neither of those', async () => {
  await addStyle(`:root { ${own(OWN)} ${general(GENERAL)} }`)
  await mount(`<ModalDialog visible body-bg-variant="dark">
    <TooltipTrigger show id="in-part" content="A">A</TooltipTrigger>
    <PopoverTrigger show id="plain" content="B" placement="left">B</PopoverTrigger>
    <PopoverTrigger show variant="danger" placement="bottom">
      C<template #content><TooltipTrigger show id="in-card" content="D">D</TooltipTrigger></template>
    </PopoverTrigger>
  </ModalDialog>`)
  await expect.poll(() => run(() => window.all('.tipbus-tip[data-state]').length)).toBe(4)
  for (const id of ['in-part', 'in-card']) expect(await coloursOf(`#${id}${TOOLTIP}`)).toEqual(OWN)
  for (const box of ['#plain', 'dialog']) expect(await coloursOf(box)).toEqual(GENERAL)
})
