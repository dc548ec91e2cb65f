// The manual's samples for component libraries and the router, run as they stand there.
import { describe, expect, test } from 'vitest'
import { expectTips } from './grids/support.js'
import { samples } from './guide/samples.js'
import {
  click,
  expectChoice,
  mount,
  page,
  press,
  problems,
  settle,
  shownModals,
  until,
  useVendors,
} from './support.js'

const expectModals = (...ids) => expect.poll(shownModals).toEqual(ids)
const styleOf = (selector, name) =>
  page.locator(selector).evaluate((element, name) => getComputedStyle(element)[name], name)

/** From 0 for black to 1 for white. */
async function lightnessOf(selector) {
  const colour = await styleOf(selector, 'backgroundColor')
  return Number(/[\d.]+/.exec(colour)[0]) / (colour.startsWith('rgb') ? 255 : 1)
}

async function openModal(body = '', props = '') {
  await mount(
    `<button id="open" v-modal.m>Open</button>
    <ModalDialog id="m" title="Change role" ${props}>${body}</ModalDialog>`,
    {},
  )
  await click('#open')
}

/** `button` is the library's primary button, without the end of its tag. */
function testSetUp({ button, select }) {
  test("a modal takes the theme's colour, in the dark too", async () => {
    await openModal(`${select}${button} id="theirs">Invite</component>`)
    for (const isDark of [false, true]) {
      if (isDark) await page.evaluate(() => void window.setDark())
      await settle()
      expect((await lightnessOf('#m')) < 0.5).toBe(isDark)
      expect(await styleOf('.tipbus-bg-secondary', 'color')).toBe(await styleOf('#m', 'color'))
      for (const name of ['backgroundColor', 'color']) {
        expect(await styleOf('.tipbus-bg-primary', name)).toBe(await styleOf('#theirs', name))
      }
    }
  })

  test('a modal covers the layout, and a select works in it', async () => {
    await openModal(select)
    await click('#select')
    await page.getByRole('option', { name: 'Editor' }).click()
    await expectChoice()
    await settle()
    await expectModals('m')
    await page.mouse.click(10, 10)
    await expectModals()
  })

  test('a disabled button has its hint, by pointer and by keyboard', async () => {
    await mount(
      `<DisabledHint reason="Choose a row">${button} id="off" disabled :disable="true">Delete</component></DisabledHint>`,
      {},
    )
    await page.hover('#off', { force: true })
    await expectTips('Choose a row')
    await page.mouse.move(900, 600)
    await expectTips()
    await press('Tab')
    await expectTips('Choose a row')
  })
}

function testDirectives({ value, tooltip }) {
  describe.each([true, false])('with this plugin first: %s', (isFirst) => {
    test.each(['guide', 'lazy'])('both directives work (%s)', async (ours) => {
      await mount(
        `<button id="ours" v-hint="'Ours'">A</button>
        <p style="margin: 100px"><button id="theirs" v-tooltip="${value}">B</button></p>`,
        { ours, isFirst },
      )
      await page.hover('#ours')
      await expectTips('Ours')
      await page.hover('#theirs')
      await page.locator(tooltip, { hasText: 'Theirs' }).waitFor()
      await expectTips()
    })

    test('a clash names the option', async () => {
      await mount('<p />', { ours: 'unrenamed', isFirst })
      const ourWarnings = problems.splice(0).filter((text) => text.includes('[vue-tipbus]'))
      expect(ourWarnings).toEqual([expect.stringContaining('directives: { tooltip:')])
    })
  })
}

function testTable() {
  /** Hovers the name in a row that is on screen, and returns its number. */
  async function expectCardOfRowAt(y) {
    await settle()
    const rank = await page.evaluate(
      (y) =>
        /\d+/.exec(
          document.elementsFromPoint(100, y).find((node) => node.matches('td')).textContent,
        )[0],
      y,
    )
    await page.locator('td').getByText(`User ${rank}`).hover()
    await expectTips(`User ${rank}: Role ${Number(rank)}`)
    return Number(rank)
  }

  test("a table's card is its row's, after scrolling and sorting", async () => {
    await mount('<UserTable :users />', {})
    await page.getByText('User 0003').waitFor()
    expect(await expectCardOfRowAt(250)).toBeLessThan(10)
    for (let count = 0; count < 2; count++) await click('th')
    expect(await expectCardOfRowAt(250)).toBeGreaterThan(9990)
    await page.mouse.wheel(0, 4000)
    await page.getByText('User 9996').first().waitFor({ state: 'detached' })
    expect(await expectCardOfRowAt(350)).toBeLessThan(9950)
  })

  test("Tab reaches a table's cards", async () => {
    await mount('<UserTable :users />', {})
    await page.locator('td').getByText('User 0001').focus()
    await press('Tab')
    await expectTips('User 0002: Role 2')
  })
}

async function expectValidation(ok, id = 'm') {
  await click(ok)
  await page.getByText('Enter a name').waitFor()
  await expectModals(id)
  await page.locator('dialog input').fill('Ada')
  await click(ok)
  await expectModals()
}

describe('Vuetify', () => {
  useVendors('guide/vuetify.js', [samples])
  testSetUp({
    button: '<component is="VBtn" color="primary"',
    select: `<div id="select"><VSelect v-model="value" label="Role" :items="['Admin', 'Editor']" /></div>`,
  })
  testDirectives({ value: "{ text: 'Theirs' }", tooltip: '.v-tooltip .v-overlay__content' })
  testTable()

  describe('the form in a modal', () => {
    async function openForm() {
      await mount(
        '<VBtn id="open" v-modal.rename>Rename</VBtn><RenameDialog @rename="value = $event" />',
        {},
      )
      await click('#open')
      await page.locator('dialog input:focus').waitFor()
    }

    test('is validated by its own button', async () => {
      await openForm()
      await expectValidation('text=Save', 'rename')
      await until(() => window.state.value).toBe('Ada')
    })

    test('is saved by Enter', async () => {
      await openForm()
      await press('A', 'Enter')
      await expectModals()
      await until(() => window.state.value).toBe('A')
    })

    test('is cancelled while it is invalid', async () => {
      await openForm()
      await page.click('text=Cancel', { delay: 100 })
      await expectModals()
    })
  })
})

describe('PrimeVue', () => {
  useVendors('guide/primevue.js', [samples])
  testSetUp({
    button: '<component is="PrimeButton"',
    select: `<p><PrimeSelect id="select" v-model="value" placeholder="Role" :options="['Admin', 'Editor']" /></p>`,
  })
  testDirectives({ value: "{ value: 'Theirs' }", tooltip: '.p-tooltip' })
  testTable()
})

describe('Element Plus', () => {
  useVendors('guide/element.js', [samples])
  testSetUp({
    button: '<component is="ElButton" type="primary"',
    select: '<p id="select"><ElSelect v-model="value"><ElOption value="Editor" /></ElSelect></p>',
  })

  test('its form is validated through @ok', async () => {
    await openModal(
      `<ElForm ref="form" :model="fields">
        <ElFormItem prop="name" :rules="{ required: true, message: 'Enter a name' }">
          <ElInput v-model="fields.name" />
        </ElFormItem>
      </ElForm>`,
      '@ok="$event.waitUntil($refs.form.validate())"',
    )
    await expectValidation('.tipbus-bg-primary')
  })
})

describe('Quasar', () => {
  useVendors('guide/quasar.js', [samples])
  testSetUp({
    button: '<component is="QBtn" color="primary"',
    select: `<p id="select"><QSelect v-model="value" hide-dropdown-icon label="Role" :options="['Admin', 'Editor']" /></p>`,
  })

  test('its form is validated through @ok', async () => {
    await openModal(
      `<QForm ref="form"><QInput v-model="fields.name" :rules="[(text) => !!text || 'Enter a name']" /></QForm>`,
      '@ok="$event.waitUntil($refs.form.validate().then(throwUnless))"',
    )
    await expectValidation('.tipbus-bg-primary')
  })
})

describe('vue-router', () => {
  useVendors('guide/router.js', [samples])

  test.each([
    ['/?page=2', ['m']],
    ['/#part', ['m']],
    ['/', ['m']],
    ['/refused', ['m']],
    ['/other', []],
  ])('a navigation to %s leaves the modals %j', async (to, ids) => {
    await openModal()
    await page.evaluate(async (to) => void (await window.router.push(to)), to)
    expect(await shownModals()).toEqual(ids)
  })
})
