// Names, descriptions and states, as Chromium gives them to a screen reader.
import { beforeEach, describe, expect, test } from 'vitest'
import {
  attribute,
  click,
  driver,
  expectFocus,
  expectModals,
  expectTips,
  frames,
  hover,
  leave,
  mount,
  press,
  run,
  takeProblems,
  until,
  usePage,
} from '../browser/support/page.js'
import { focus } from './scenes.js'

usePage()

let session
beforeEach(async () => {
  session = await driver.newSession()
  return () => session.detach()
})

/** An element's node in the accessibility tree. */
async function nodeOf(selector) {
  const { result } = await session.send('Runtime.evaluate', {
    expression: `$(${JSON.stringify(selector)})`,
  })
  const { nodes } = await session.send('Accessibility.getPartialAXTree', {
    objectId: result.objectId,
    fetchRelatives: false,
  })
  const [{ role, name, description, properties = [] }] = nodes
  return {
    ...Object.fromEntries(properties.map(({ name, value }) => [name, value.value])),
    role: role.value,
    name: name?.value.trim() ?? '',
    description: description?.value.trim() ?? '',
  }
}

async function expectNode(selector, expected) {
  await frames()
  expect.soft(await nodeOf(selector), selector).toMatchObject(expected)
}

const TIP = '.tipbus-tip'
const ICON = '<i aria-hidden="true">delete</i>'
const PLAN = `v-popover.nofade="{ title: 'Plan', content: 'Renews in May' }"`
const including = (text) => expect.stringContaining(text)
const expectTipCount = (count) =>
  until(() => window.all('.tipbus-tip[data-side]').length).toBe(count)

/** Mounts some controls, and goes to the first by Tab. */
async function tabTo(markup) {
  await mount(`<button id="start">Start</button>${markup}`)
  await focus('#start')
  await press('Tab')
}

describe('a tooltip', () => {
  test('describes its control while it is open', async () => {
    await tabTo(`<button id="a" v-tooltip="'Saves a draft'">Save</button>`)
    await expectTips('Saves a draft')
    await expectNode('#a', { role: 'button', name: 'Save', description: 'Saves a draft' })
    await expectNode(TIP, { role: 'tooltip' })
    expect(await nodeOf('#a')).not.toHaveProperty('expanded')
    await press('Escape')
    await expectTips()
    await expectNode('#a', { name: 'Save', description: '' })
  })

  test("describes the button in a web component's shadow root", async () => {
    await run(() => {
      class Button extends HTMLElement {
        connectedCallback() {
          this.attachShadow({ mode: 'open' }).innerHTML = '<button id="inner">Save</button>'
        }
      }
      customElements.define('x-button', Button)
    })
    await tabTo(`<component :is="'x-button'" v-tooltip="'Saves a draft'" />`)
    await expectTips('Saves a draft')
    await expectNode('#inner', { name: 'Save', description: 'Saves a draft' })
    await press('Escape')
    await expectTips()
    await expectNode('#inner', { description: '' })
  })

  test('changes no name by muting a title', async () => {
    await mount(`<button id="icon" v-tooltip.nofade title="Remove">${ICON}</button>
      <a id="link" href="#" v-tooltip.nofade title="Home">${ICON}</a>
      <input id="field" v-tooltip.nofade title="Search">
      <button id="text" v-tooltip.nofade title="Saves a draft">Save</button>`)
    for (const [selector, title, name = title] of [
      ['#icon', 'Remove'],
      ['#link', 'Home'],
      ['#field', 'Search'],
      ['#text', 'Saves a draft', 'Save'],
    ]) {
      await hover(selector)
      await expectNode(selector, { name })
      await expectTips(title)
      await expectNode(selector, { name })
      await leave()
      await expectTips()
      await expectNode(selector, { name })
    }
  })

  test.each([
    ['a directive', `v-tooltip="'Remove'"`],
    ['the attribute', 'data-tooltip="Remove"'],
  ])('by %s warns if it is the only text of a button', async (_, tooltip) => {
    await mount(`<button id="named" aria-label="Remove" ${tooltip}>${ICON}</button>
      <button id="bare" ${tooltip}>${ICON}</button>`)
    await expectNode('#bare', { name: '' })
    for (const selector of ['#named', '#bare']) {
      await hover(selector)
      await expectTips('Remove')
      await leave()
      await expectTips()
    }
    expect(await takeProblems()).toEqual([including('aria-label')])
  })
})

describe('a popover', () => {
  test('of plain text describes its trigger, which keeps focus', async () => {
    await tabTo(`<button id="a" aria-describedby="own" ${PLAN}>Details</button><p id="own">Own</p>`)
    await press('Enter')
    await expectTipCount(1)
    await expectNode(TIP, { role: 'dialog', name: 'Plan' })
    const description = expect.stringMatching(/^Own .*Renews in May$/)
    await expectNode('#a', { name: 'Details', focused: true, expanded: true, description })
    await press('Escape')
    await expectTips()
    await expectNode('#a', { expanded: false, description: 'Own' })
  })

  test('with controls is named by its title, and described by its body', async () => {
    await tabTo(`<PopoverTrigger title="Plan"><button>Details</button>
      <template #content><p>Renews in May</p><button id="end">End it</button></template></PopoverTrigger>`)
    await press('Enter')
    await expectTipCount(1)
    await press('Tab')
    await expectFocus('end')
    const description = expect.stringMatching(/^Renews in May/)
    await expectNode(TIP, { role: 'dialog', name: 'Plan', description })
  })

  test("with no title has its control's name", async () => {
    const popover = `v-popover.nofade="'Text'"`
    await mount(`<button id="font" ${popover}><i aria-hidden="true">more_vert</i><span style="position: absolute; clip-path: inset(50%)">Options</span></button>
      <button id="image" ${popover}><svg role="img" aria-label="Options" width="16" height="16" /></button>
      <button id="label" aria-label="Options" ${popover}>…</button>
      <button id="reference" aria-labelledby="name" ${popover}>…</button><span id="name">Options</span>
      <input id="value" type="button" value="Options" ${popover}>`)
    for (const selector of ['#font', '#image', '#label', '#reference', '#value']) {
      await click(selector)
      await expectTips('Text')
      await expectNode(selector, { name: 'Options' })
      await frames()
      expect.soft((await nodeOf(TIP)).name, selector).toBe('Options')
      await press('Escape')
      await expectTips()
    }
  })

  test('has a button that says so by the time that it first has focus', async () => {
    await tabTo(`<button id="directive" ${PLAN}>A</button>
      <PopoverTrigger content="Text"><button id="component">B</button></PopoverTrigger>
      <PopoverTrigger tag="div" selector="button" content="Text"><button id="delegated">C</button></PopoverTrigger>
      <button>End</button>`)
    for (const selector of ['#directive', '#component', '#delegated']) {
      expect
        .soft(await nodeOf(selector), selector)
        .toMatchObject({ focused: true, expanded: false, hasPopup: 'dialog' })
      await press('Tab')
      expect(await attribute(selector, 'aria-haspopup')).toBe(null)
    }
  })

  test("on hover leaves the author's aria-expanded alone", async () => {
    await mount(`<button id="shut" aria-expanded="false" v-popover.hover.nofade="'Card'">A</button>
      <button id="open" aria-expanded="true" v-popover.hover.nofade="'Card'">B</button>`)
    for (const [selector, expanded] of [
      ['#shut', false],
      ['#open', true],
    ]) {
      await hover(selector)
      await expectTips('Card')
      await expectNode(selector, { expanded })
      await leave()
      await expectTips()
      await expectNode(selector, { expanded })
    }
  })

  // Chromium leaves a state that is not allowed out of its tree, so this reads the attribute.
  test('gives aria-expanded only to roles that allow it', async () => {
    await mount(`<span id="text" tabindex="0" ${PLAN}>A</span>
      <span id="image" role="img" aria-label="B" tabindex="0" ${PLAN}>B</span>
      <input id="field" aria-label="C" tabindex="0" ${PLAN}>
      <span id="button" role="button" tabindex="0" ${PLAN}>D</span>
      <a id="link" href="#" @click.prevent ${PLAN}>E</a>`)
    for (const selector of ['#text', '#image', '#field', '#button', '#link']) {
      await click(selector)
      await expectTipCount(1)
      const whileOpen = await attribute(selector, 'aria-expanded')
      await press('Escape')
      await expectTips()
      const expected = ['#button', '#link'].includes(selector) ? ['true', 'false'] : [null, null]
      expect
        .soft([whileOpen, await attribute(selector, 'aria-expanded')], selector)
        .toEqual(expected)
    }
  })
})

describe.each(['top', 'page'])('in the %s layer', (layer) => {
  test('a modal is named by its title, and described by its body', async () => {
    await tabTo(`<button v-modal.m>Help</button>
      <ModalDialog id="m" title="Drafts" layer="${layer}" no-fade>Kept for a week.</ModalDialog>`)
    await press('Enter')
    await expectModals('m')
    const texts = { name: 'Drafts', description: 'Kept for a week.' }
    await expectNode('#m', { role: 'dialog', modal: true, focused: true, ...texts })
    await expectNode('.tipbus-modal-close', { role: 'button', name: 'Close' })
  })

  test('a confirmation gives its question once, with a title or without', async () => {
    await mount('', undefined, { plugin: { modal: { id: 'm', layer, noFade: true } } })
    for (const [props, texts] of [
      [{}, { name: 'Delete it?', description: '' }],
      [{ title: 'Report' }, { name: 'Report', description: 'Delete it?' }],
    ]) {
      await run((props) => void VueTipbus.confirmDialog('Delete it?', props), props)
      await expectModals('m')
      await expectNode('#m', { role: 'dialog', modal: true, ...texts })
      await press('Escape')
      await expectModals()
    }
  })
})

test("an untitled popover on a select is named by the select's label, without the chosen option", async () => {
  await mount(
    `<label>Size <select id="a" v-popover.focus="'Text'"><option>Large</option></select></label>`,
  )
  await press('Tab')
  await expectTips('Text')
  await expectNode(TIP, { name: 'Size' })
})
