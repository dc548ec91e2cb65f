import { describe, expect, test } from 'vitest'
import {
  expectFocus,
  expectModals,
  frames,
  mount,
  press,
  run,
  until,
  usePage,
} from '../browser/support/page.js'
import { expectModalsToStay, modal, open, opener } from './scenes.js'

usePage()

describe.each(['top', 'page'])('in the %s layer', (layer) => {
  async function openBox(name, props) {
    await mount('<button id="open" @click="log.push(`click`)">Open</button>')
    await run(
      (name, props) => {
        $('#open').focus()
        VueTipbus[name]('Text', { id: 'm', ...props, onOk: () => log.push('ok') })
      },
      name,
      { layer, ...props },
    )
    await until(() => log).toContain('modal::shown')
    await expectFocus('m')
  }

  test.each([{}, { noFade: true }, { form: true }])(
    'Enter answers an alert with %j',
    async (props) => {
      await openBox('alertDialog', props)
      await press('Enter')
      await expectModals()
      await expectFocus('open')
      expect(await run(() => log.filter((name) => !name.includes('::')))).toEqual(['ok'])
    },
  )

  test.each([
    ['confirmDialog', {}],
    ['confirmDialog', { okOnly: true }],
    ['alertDialog', { okDisabled: true }],
  ])('Enter on the dialog does not answer %s with %j', async (name, props) => {
    await openBox(name, props)
    await press('Enter')
    await expectModalsToStay('m')
  })

  const scrolled = () => $('.tipbus-modal-body').scrollTop

  async function openLong(props, rest = '') {
    const body = `<div style="height: 3000px">Body</div>${rest}`
    await mount(opener + modal(`scrollable layer="${layer}" ${props}`, body))
    await open()
  }

  test.each([
    ['', 'm'],
    ['form', 'm'],
    ['auto-focus-button="ok"', 'OK'],
  ])('keys scroll the body of a scrollable modal (%s), and focus stays', async (props, focused) => {
    await openLong(props)
    await press('PageDown')
    await until(scrolled).toBeGreaterThan(300)
    await press('PageUp')
    await until(scrolled).toBe(0)
    await press('End')
    await until(scrolled).toBeGreaterThan(2500)
    await press('Home')
    await press('ArrowDown')
    await until(scrolled).toBe(40)
    await expectFocus(focused)
  })

  test('Space scrolls the body from the dialog', async () => {
    await openLong('')
    await press('Space')
    await until(scrolled).toBeGreaterThan(300)
  })

  test('a field in the footer keeps its keys', async () => {
    await openLong('', '<template #modal-footer><input autofocus value="Text"></template>')
    await press('End')
    await frames()
    expect(await run(scrolled)).toBe(0)
  })
})
