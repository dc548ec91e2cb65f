import { describe, expect, test } from 'vitest'
import {
  boxOf,
  driver,
  emit,
  expectTips,
  mount,
  run,
  until,
  usePage,
} from './browser/support/page.js'

usePage()

const VARIANTS = [
  undefined,
  'primary',
  'secondary',
  'success',
  'danger',
  'warning',
  'info',
  'light',
  'dark',
]
const styleOf = (selector, name) =>
  run((selector, name) => getComputedStyle($(selector))[name], selector, name)

async function violations() {
  await until(() => document.getAnimations().length).toBe(0)
  return run(async () =>
    (await axe.run({ resultTypes: ['violations'] })).violations.map(
      ({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`,
    ),
  )
}

async function mountInScheme(colorScheme, template) {
  await run(
    () =>
      new Promise((done) => {
        document.head.append(
          Object.assign(document.createElement('script'), { src: '/axe.js', onload: () => done() }),
        )
      }),
  )
  await mount('<h1>Page</h1>' + template, () => ({ variant: undefined }))
  await run((colorScheme) => {
    document.documentElement.style.colorScheme = colorScheme
    document.body.style.background = 'Canvas'
  }, colorScheme)
}

describe.each(['light', 'dark'])('axe finds nothing on a %s page', (scheme) => {
  test.each(['tooltip', 'popover'])('with a %s of each variant open', async (kind) => {
    const triggers = VARIANTS.map(
      (
        variant,
        index,
      ) => `<button style="position: fixed; left: ${60 + (index % 3) * 280}px; top: ${120 + Math.floor(index / 3) * 160}px"
        v-${kind}="{ ${index % 2 ? '' : "title: 'Title',"} content: 'Text', variant: ${variant && `'${variant}'`} }">Button</button>`,
    )
    await mountInScheme(scheme, triggers.join(''))
    await emit(`show::${kind}`)
    await until(() => window.all('[data-side]').length).toBe(VARIANTS.length)
    expect(await violations()).toEqual([])
  })

  test('with a modal of each variant open', async () => {
    await mountInScheme(
      scheme,
      '<ModalDialog id="m" title="Title" scrollable :header-bg-variant="variant" :body-bg-variant="variant" :ok-variant="variant">Text</ModalDialog>',
    )
    await emit('show::modal', 'm')
    for (const variant of VARIANTS) {
      await run((variant) => void (state.variant = variant), variant)
      expect(await violations()).toEqual([])
    }
  })

  test('with a message box open', async () => {
    await mountInScheme(scheme, '')
    await run(() => void VueTipbus.confirmDialog('Sure?'))
    await until(() => log).toContain('modal::shown')
    expect(await violations()).toEqual([])
  })
})

describe("the user's settings", () => {
  async function openBoth() {
    await mount('<ModalDialog id="m" title="T"><b id="a" data-tooltip="A">Text</b></ModalDialog>')
    await emit('show::modal', 'm')
    await emit('show::tooltip', 'a')
    await expectTips('A')
  }

  test.each([
    ['no-preference', '0.15s'],
    ['reduce', '0s'],
  ])('with reduced motion at %s, fades take %s', async (reducedMotion, duration) => {
    await driver.page.emulateMedia({ reducedMotion })
    await openBoth()
    for (const selector of ['.tipbus-tip', 'dialog'])
      expect(await styleOf(selector, 'transitionDuration')).toBe(duration)
  })

  test('under forced colours, every box has an edge', async () => {
    await driver.page.emulateMedia({ forcedColors: 'active' })
    await openBoth()
    for (const selector of ['.tipbus-tip', '.tipbus-arrow', 'dialog', '.tipbus-button']) {
      expect([
        await styleOf(selector, 'borderBottomWidth'),
        await styleOf(selector, 'borderBottomColor'),
      ]).toEqual(['1px', 'rgb(0, 0, 0)'])
    }
  })

  test('in right-to-left text, a modal is mirrored and a tip reads that way', async () => {
    await run(() => void (document.dir = 'rtl'))
    await openBoth()
    expect((await boxOf('.tipbus-modal-close')).x).toBeLessThan(
      (await boxOf('.tipbus-modal-title')).x,
    )
    expect((await boxOf('.tipbus-bg-primary')).x).toBeLessThan(
      (await boxOf('.tipbus-bg-secondary')).x,
    )
    expect(await styleOf('.tipbus-tip', 'direction')).toBe('rtl')
  })
})
