import { describe, expect, test } from 'vitest'
import {
  centreOf,
  click,
  driver,
  expectModals,
  mount,
  press,
  run,
  usePage,
} from '../browser/support/page.js'
import {
  DIALOGS,
  expectOpen,
  expectToStayOpen,
  focus,
  heard,
  HOSTS,
  named,
  openWith,
} from './scenes.js'

usePage()

const OUTSIDE = [20, 500]
const CONTENT = `<p id="text">Text</p><button id="act" @click="heard.push('act')">Act</button>`

async function drag(from, to) {
  await driver.move(...from)
  await driver.down()
  await driver.move(...to)
  await driver.up()
}

/** Clicks the button by a key and then by a script. Neither comes with a press. */
async function expectClicksToOnlyAct() {
  await focus('#act')
  await press('Enter')
  await run(() => $('#act').click())
  await expectToStayOpen()
  expect(await heard()).toEqual(['act', 'act'])
}

test.each(named(HOSTS))('%s stays open after a drag out of it', async (_, host) => {
  await openWith(host, CONTENT)
  await drag(await centreOf('#text'), OUTSIDE)
  await expectClicksToOnlyAct()
})

// A popover is left out, as any press outside closes it.
describe.each(named(DIALOGS))(
  'a press on the backdrop of %s counts for no later click',
  (_, host) => {
    test('if it ends inside', async () => {
      await openWith(host, CONTENT)
      await drag(OUTSIDE, await centreOf('#text'))
      await expectClicksToOnlyAct()
    })

    test('if it is of the right or the middle button', async () => {
      await openWith(host, CONTENT)
      for (const button of ['right', 'middle']) {
        await driver.clickWith(button, ...OUTSIDE)
        await expectClicksToOnlyAct()
        await run(() => void (state.heard = []))
      }
    })

    test('while it is still held', async () => {
      await openWith(host, CONTENT)
      await driver.move(...OUTSIDE)
      await driver.down()
      await expectClicksToOnlyAct()
    })
  },
)

test.each(['top', 'page'])(
  'in the %s layer, Enter on OK is ok after a right click on the backdrop',
  async (layer) => {
    await mount(
      `<button id="open" v-modal.host>Open</button>
      <ModalDialog id="host" title="Title" layer="${layer}" no-fade @ok="heard.push('ok')" @hide="heard.push('hide ' + $event.trigger)" />`,
      () => ({ heard: [] }),
    )
    await click('#open')
    await expectOpen()
    await driver.clickWith('right', ...OUTSIDE)
    await focus('.tipbus-bg-primary')
    await press('Enter')
    await expectModals()
    expect(await heard()).toEqual(['ok', 'hide ok'])
  },
)
