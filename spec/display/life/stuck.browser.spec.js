import { describe, expect } from 'vitest'
import {
  boxOf,
  click,
  driver,
  emit,
  expectTips,
  expectTipsToStay,
  hover,
  leave,
  mount,
  press,
  run,
  set,
  usePage,
} from '../../browser/support/page.js'
import { testBoth } from '../../entries.js'

usePage()

const quick = { plugin: { tooltip: { delay: { show: 0, hide: 50 } } } }

describe('stuck open', () => {
  testBoth('closes when a hovered button deletes itself', async () => {
    await mount('<button v-if="on" id="a" data-tooltip="A" @click="on = false">A</button>', () => ({
      on: true,
    }))
    await hover('#a')
    await expectTips('A')
    await click('#a')
    await expectTips()
  })

  testBoth('never opens on a button deleted during the delay', async () => {
    await mount(
      `<button v-if="on" id="a" v-tooltip="'A'" @pointerover="on = false">A</button>`,
      () => ({ on: true }),
    )
    await hover('#a')
    await expectTipsToStay()
    expect(await run(() => log)).not.toContain('tooltip::show')
  })

  testBoth('closes when the pointer leaves a button that disabled itself', async () => {
    await mount(
      '<button id="a" :disabled="off" data-tooltip="A" @click="off = true">A</button>',
      () => ({ off: false }),
    )
    await hover('#a')
    await expectTips('A')
    await click('#a')
    await leave()
    await expectTips()
  })

  testBoth('closes when a focused button disables itself', async () => {
    await mount(
      '<button id="a" :disabled="off" data-tooltip="A" @click="off = true">A</button>',
      () => ({ off: false }),
    )
    await press('Tab')
    await expectTips('A')
    await press('Enter')
    await expectTips()
  })

  testBoth('closes with a cached view, stays closed on return, and works again', async () => {
    await mount('<KeepAlive><View v-if="on" /></KeepAlive>', () => ({
      on: true,
      components: {
        View: {
          template: '<TooltipTrigger content="A"><button id="a">A</button></TooltipTrigger>',
        },
      },
    }))
    await hover('#a')
    await expectTips('A')
    await set({ on: false })
    await expectTips()
    await leave()
    await set({ on: true })
    await expectTipsToStay()
    await hover('#a')
    await expectTips('A')
  })

  testBoth.each([
    ['scrolls out of its pane', () => void ($('#pane').scrollTop = 200)],
    ['is hidden by display', () => void ($('#pane').style.display = 'none')],
    ['is hidden by visibility', () => void ($('#pane').style.visibility = 'hidden')],
    ['is in a pane that collapses', () => void ($('#pane').style.height = 0)],
    ['is in a <details> that closes', () => void ($('details').open = false)],
  ])('closes when the trigger %s', async (_, change) => {
    await mount(`<details open><div id="pane" style="height: 60px; overflow: auto">
      <button id="a" data-tooltip="A">A</button><div style="height: 400px"></div></div></details>`)
    await emit('show::tooltip', 'a')
    await expectTips('A')
    await run(change)
    await expectTips()
    await emit('show::tooltip', 'a')
    await expectTipsToStay()
  })

  testBoth.each([
    [
      'a selector',
      `<TooltipTrigger selector="button"><button v-for="(_, id) in users" :id="id">A</button><template #content="{ target }">{{ users[target.id].name }}</template></TooltipTrigger>`,
    ],
    ['a function', '<button v-if="users.a" id="a" v-tooltip="() => users.a.name">A</button>'],
  ])('closes with its row, and %s does not read the removed data', async (_, template) => {
    await mount(template, () => ({ users: { a: { name: 'Ada' } } }), quick)
    await hover('#a')
    await expectTips('Ada')
    await run(() => void delete state.users.a)
    await expectTips()
  })

  testBoth('hands over when a sort moves another row under the pointer', async () => {
    await mount(
      '<p v-for="id in ids" :key="id" style="height: 60px"><button :id="id" v-tooltip="id">Row</button></p>',
      () => ({ ids: ['a', 'b', 'c'] }),
      quick,
    )
    const { x, y } = await boxOf('#a')
    await driver.move(Math.round(x + 9), Math.round(y + 9))
    await expectTips('a')
    await set({ ids: ['c', 'b', 'a'] })
    await driver.move(Math.round(x + 10), Math.round(y + 9))
    await expectTips('c')
  })

  testBoth('closes when the pointer enters an iframe', async () => {
    await mount('<button id="a" data-tooltip="A">A</button><iframe srcdoc="Inner"></iframe>')
    await hover('#a')
    await expectTips('A')
    await hover('iframe')
    await expectTips()
  })
})
