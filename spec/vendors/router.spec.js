import { describe, expect, test } from 'vitest'
import { click, mount, page, press, shownModals, until, useVendors } from './support.js'

useVendors('router/client.js')

const VIEW = '<Suspense><component :is="Component" /></Suspense>'
const expectNoModal = () =>
  until(() => [
    !!document.querySelector('dialog[open]'),
    getComputedStyle(document.body).overflowY,
    window.state.row,
  ]).toEqual([false, 'visible', null])
const load = () => page.evaluate(() => window.load())

describe.each([
  ['Suspense', VIEW],
  ['KeepAlive and Suspense', `<KeepAlive>${VIEW}</KeepAlive>`],
])('with pages in %s', (_, view) => {
  describe.each(['top', 'page'])('a modal in the %s layer', (layer) => {
    async function openAndFollow(link) {
      await mount(
        `<RouterView v-slot="{ Component }"><template v-if="Component">${view}</template></RouterView>`,
        layer,
      )
      await click('#edit')
      await click(link)
    }

    async function expectToWorkAfterReturn() {
      await click('#back')
      await expectNoModal()
      await click('#edit')
      expect(await shownModals()).toEqual(['m'])
      await press('Escape')
      await expectNoModal()
    }

    test('closes by its model while the next page loads', async () => {
      await openAndFollow('#closes')
      await expectNoModal()
      await load()
      await expectToWorkAfterReturn()
    })

    test('goes with its page, and frees the next', async () => {
      await openAndFollow('#stays')
      expect(await shownModals()).toEqual(['m'])
      await load()
      await expectToWorkAfterReturn()
    })
  })
})
