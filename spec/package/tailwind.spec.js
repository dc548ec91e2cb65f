// Tailwind 4, set up by the samples in docs/recipes/styling.md as they are written there.
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import { watchKeyframes } from '../manual/animation.js'
import { expectModals, expectTips, useChromium } from './support/browser.js'
import { buildSite, install as installInto, useFolder } from './support/host.js'
import { sampleIn } from './support/manual.js'
import { NUXT_4, useNuxt } from './support/nuxt.js'

/** What Tailwind's preflight resets, and the boxes that follow from it. */
const LOOKS =
  /^(margin|padding|border-.*-(width|radius)|background-(color|image)|color$|font|line-height|opacity|display)/

const { host, install, nuxi, start } = useNuxt(NUXT_4)
const open = useChromium()
const plugins = useFolder()
const sites = {}

const sample = (text) => sampleIn('docs/recipes/styling.md', text)

beforeAll(async () => {
  await install()
  await installInto(plugins, { 'tw-animate-css': '1.5.0' })
  const animate = 'node_modules/tw-animate-css'
  cpSync(join(plugins, animate), join(host, animate), { recursive: true })

  function writeSamples(folder) {
    const css = sample("@import 'tailwindcss'") + sample("@import 'tw-animate-css'")
    writeFileSync(join(folder, 'main.css'), css)
    writeFileSync(join(folder, 'AnimatedTip.vue'), sample('animate-in'))
    writeFileSync(join(folder, 'WithClasses.vue'), sample('bg-sky-700'))
  }

  const vite = join(host, 'vite')
  cpSync('spec/package/tailwind', vite, { recursive: true })
  writeSamples(vite)
  sites.Vite = await buildSite(host, 'production', 'vite')

  const nuxt = join(host, 'nuxt')
  cpSync('spec/package/tailwind/App.vue', join(nuxt, 'app/app.vue'))
  writeSamples(join(nuxt, 'app'))
  writeFileSync(join(nuxt, 'nuxt.config.ts'), sample('defineNuxtConfig'))
  mkdirSync(join(nuxt, 'public'))
  writeFileSync(join(nuxt, 'public/favicon.ico'), '')
  await nuxi('build', 'nuxt')
  sites.Nuxt = (await start('nuxt')).address
})

const stylesOf = (page, selector, pseudo) =>
  page.locator(selector).evaluate((node, pseudo) => {
    const style = getComputedStyle(node, pseudo)
    return Object.fromEntries([...style].map((name) => [name, style.getPropertyValue(name)]))
  }, pseudo)

/** The box and the styles of an element and of all that shows in it, once it has faded in. */
async function looksOf(page, selector) {
  await expect.poll(async () => (await stylesOf(page, selector)).opacity).toBe('1')
  return page.locator(`${selector}, ${selector} *`).evaluateAll(
    (nodes, looks) =>
      nodes
        .filter((node) => node.checkVisibility())
        .map((node) => {
          const style = getComputedStyle(node)
          const names = [...style].filter((name) => looks.test(name))
          return {
            name: node.className,
            box: node.getBoundingClientRect().toJSON(),
            ...Object.fromEntries(names.map((name) => [name, style.getPropertyValue(name)])),
          }
        }),
    LOOKS,
  )
}

/** Swaps the page's styles for the library's stylesheet alone. The page's font and layout stay. */
const removeTailwind = (page) =>
  page.evaluate(
    (css) => {
      const ours = '.tipbus-tip, [class^=tipbus-modal], .tipbus-tip *, .tipbus-modal *'
      const kept = [...document.querySelectorAll(`html, body, body :not(${ours})`)].map((node) => {
        const style = getComputedStyle(node)
        const names = [...style].filter((name) => !name.startsWith('--'))
        return [node, names.map((name) => `${name}: ${style.getPropertyValue(name)}`).join(';')]
      })
      for (const [node, styles] of kept) node.style.cssText = styles
      document.querySelectorAll('style, [rel=stylesheet]').forEach((node) => node.remove())
      document.head.appendChild(document.createElement('style')).textContent = css
    },
    readFileSync('dist/style.css', 'utf8'),
  )

describe.each(['Vite', 'Nuxt'])('in %s', (name) => {
  async function visit() {
    const { page } = await open(sites[name], '/')
    await page.waitForSelector('[data-ready]')
    // The preflight is there: it removes the browser's 8px.
    expect((await stylesOf(page, 'body'))['margin-top']).toBe('0px')
    return page
  }

  test('classes in customClass win, and the arrow follows', async () => {
    const page = await visit()
    await page.hover('#styled-tip')
    await expectTips(page, 'Styled tip')
    const background = { 'background-color': 'rgb(18, 52, 86)' }
    expect(await stylesOf(page, '.tipbus-tip')).toMatchObject({
      ...background,
      'border-top-left-radius': '12px',
    })
    expect(await stylesOf(page, '.tipbus-arrow')).toMatchObject(background)
    expect(await stylesOf(page, '.tipbus-content')).toMatchObject({
      color: 'rgb(0, 0, 0)',
      'font-size': '18px',
      'padding-top': '16px',
    })
  })

  test("the recipe's classes apply", async () => {
    const page = await visit()
    await page.getByRole('button', { name: 'Save' }).hover()
    await expectTips(page, 'Saves a draft')
    expect(await stylesOf(page, '.tipbus-tip')).toMatchObject({ 'border-top-left-radius': '12px' })
    expect(await stylesOf(page, '#help .tipbus-modal-body')).toMatchObject({
      'padding-top': '32px',
    })
  })

  describe('tw-animate-css', () => {
    async function showAndHide(reducedMotion) {
      const page = await visit()
      await page.emulateMedia({ reducedMotion })
      const keyframes = await watchKeyframes(page)
      await page.getByText('Animated').hover()
      await expectTips(page, 'Zooms')
      await page.mouse.move(0, 0)
      await page.waitForSelector('.tipbus-tip', { state: 'detached' })
      return keyframes()
    }

    test('zooms a tip in, and out while it fades', async () => {
      const [opening, closing] = await showAndHide('no-preference')
      expect(opening.start.width / opening.end.width).toBeCloseTo(0.75)
      expect(closing.end.width / closing.start.width).toBeCloseTo(0.75)
      expect(closing.start.opacity).toBeGreaterThan(closing.middle.opacity)
      expect(closing.middle.opacity).toBeGreaterThan(closing.end.opacity)
    })

    test('does not under reduced motion', async () => {
      expect(await showAndHide('reduce')).toEqual([])
    })
  })

  test("classes on a modal's parts win", async () => {
    const page = await visit()
    expect(await page.isVisible('#styled')).toBe(false)
    await page.click('#styled-modal')
    await expectModals(page, 'Styled modal')
    expect(await stylesOf(page, '#styled')).toMatchObject({
      width: '384px',
      display: 'grid',
      'border-top-left-radius': '0px',
      'background-color': 'rgb(0, 0, 0)',
    })
    const backdrop = await stylesOf(page, '#styled', '::backdrop')
    expect(backdrop['background-color']).toBe('rgb(255, 255, 255)')
    const part = (name) => stylesOf(page, `#styled .tipbus-modal-${name}`)
    expect(await part('header')).toMatchObject({ 'border-bottom-width': '0px' })
    expect(await part('body')).toMatchObject({ 'padding-top': '32px', color: 'rgb(255, 255, 255)' })
    expect(await part('footer')).toMatchObject({ 'justify-content': 'flex-start' })
    await page.getByRole('button', { name: 'OK' }).click()
    await expectModals(page)
  })

  test.each([
    ['a tooltip', 'hover', '#tooltip', '.tipbus-tip'],
    ['a popover', 'click', '#popover', '.tipbus-tip'],
    ['a modal in the top layer', 'click', '#top', '#top-modal'],
    ['a modal in the page layer', 'click', '#page', '#page-modal'],
    ['a modal that is a form', 'click', '#form', '#form-modal'],
  ])('the preflight changes nothing in %s', async (_, action, trigger, selector) => {
    const page = await visit()
    await page[action](trigger)
    const withTailwind = await looksOf(page, selector)
    expect(withTailwind.length).toBeGreaterThan(2)
    await removeTailwind(page)
    expect(await looksOf(page, selector)).toEqual(withTailwind)
    await page.keyboard.press('Escape')
    await page.waitForSelector(selector, { state: 'hidden' })
  })
})
