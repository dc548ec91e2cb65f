import { describe, expect, test } from 'vitest'
import {
  attribute,
  boxOf,
  click,
  driver,
  emit,
  expectTips,
  expectTipsToStay,
  frames,
  hover,
  leave,
  mount,
  outlast,
  press,
  run,
  set,
  until,
  usePage,
} from './support/page.js'

usePage()

const quick = { plugin: { tooltip: { delay: { show: 0, hide: 50 } } } }

describe('each form of trigger', () => {
  test.each([
    ['data-tooltip', '<button id="a" data-tooltip="Save">A</button>'],
    ['v-tooltip', `<button id="a" v-tooltip="'Save'">A</button>`],
    [
      'slots',
      '<TooltipTrigger><template #target><button id="a">A</button></template><template #content>Save</template></TooltipTrigger>',
    ],
    ['target prop', '<TooltipTrigger target="a">Save</TooltipTrigger><button id="a">A</button>'],
    [
      'selector',
      '<TooltipTrigger selector="button"><button id="a" name="Save">A</button><template #content="{ target }">{{ target.name }}</template></TooltipTrigger>',
    ],
  ])('%s opens on hover and on keyboard focus', async (_, template) => {
    await mount(template + '<button id="b">B</button>')
    await hover('#a')
    await expectTips('Save')
    expect(await attribute('#a', 'aria-describedby')).toBe(await attribute('.tipbus-tip', 'id'))
    await leave()
    await expectTips()
    await press('Tab')
    await expectTips('Save')
    await press('Tab')
    await expectTips()
  })
})

test('stays open while the pointer is on the card, whose links work', async () => {
  await mount(
    `<TooltipTrigger><button id="a">A</button><template #content><a id="link" href="#followed">Link</a></template></TooltipTrigger>`,
  )
  await hover('#a')
  await expectTips('Link')
  await click('#link')
  await expectTipsToStay('Link')
  expect(await run(() => location.hash)).toBe('#followed')
  await hover('#a')
  await expectTipsToStay('Link')
  await emit('hide::all')
  await expectTips()
})

test('stays open while the pointer rests in the gap', async () => {
  await mount('<button id="a" data-tooltip="A long enough tooltip">A wide button</button>')
  await hover('#a')
  await expectTips('A long enough tooltip')
  const { x, y } = await boxOf('#a')
  await driver.move(Math.round(x + 5), Math.round(y - 4))
  await expectTipsToStay('A long enough tooltip')
})

test('stays open while a selection is dragged out of the card', async () => {
  await mount('<button id="a" data-tooltip="Some text">A</button>', undefined, quick)
  await hover('#a')
  await expectTips('Some text')
  await hover('.tipbus-tip')
  await driver.down()
  await leave()
  await expectTipsToStay('Some text')
  await driver.up()
  await expectTips()
})

test('shows on a disabled button', async () => {
  await mount('<button id="a" disabled data-tooltip="Why">A</button>')
  await hover('#a')
  await expectTips('Why')
})

test('shows only text that is cut off', async () => {
  await mount(
    `<div v-for="width in [40, 300]" :id="'w' + width" v-tooltip.truncated.d0.right
      :style="{ width: width + 'px', overflow: 'hidden', whiteSpace: 'nowrap' }">A rather long name</div>`,
  )
  await hover('#w300')
  await expectTipsToStay()
  await hover('#w40')
  await expectTips('A rather long name')
})

describe('stuck open', () => {
  test('closes when a hovered button deletes itself', async () => {
    await mount('<button v-if="on" id="a" data-tooltip="A" @click="on = false">A</button>', () => ({
      on: true,
    }))
    await hover('#a')
    await expectTips('A')
    await click('#a')
    await expectTips()
  })

  test('never opens on a button deleted during the delay', async () => {
    await mount(
      `<button v-if="on" id="a" v-tooltip="'A'" @pointerover="on = false">A</button>`,
      () => ({ on: true }),
    )
    await hover('#a')
    await expectTipsToStay()
    expect(await run(() => log)).not.toContain('tooltip::show')
  })

  test('closes when the pointer leaves a button that disabled itself', async () => {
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

  test('closes when a focused button disables itself', async () => {
    await mount(
      '<button id="a" :disabled="off" data-tooltip="A" @click="off = true">A</button>',
      () => ({ off: false }),
    )
    await press('Tab')
    await expectTips('A')
    await press('Enter')
    await expectTips()
  })

  test('closes with a cached view, stays closed on return, and works again', async () => {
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

  test.each([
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

  test.each([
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

  test('hands over when a sort moves another row under the pointer', async () => {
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

  test('closes when the pointer enters an iframe', async () => {
    await mount('<button id="a" data-tooltip="A">A</button><iframe srcdoc="Inner"></iframe>')
    await hover('#a')
    await expectTips('A')
    await hover('iframe')
    await expectTips()
  })
})

describe('opens unasked', () => {
  test('a click leaves no tooltip behind', async () => {
    await mount('<input id="a" data-tooltip="A">')
    await click('#a')
    await leave()
    await expectTipsToStay()
  })

  test('a drag across a trigger does not open it', async () => {
    await mount('<button id="a" data-tooltip="A">A</button>')
    await leave()
    await driver.down()
    await hover('#a')
    await expectTipsToStay()
    await driver.up()
  })

  test('after Escape it stays closed until the pointer comes back', async () => {
    await mount('<button id="a" data-tooltip="A"><b>A</b> <i>B</i></button>')
    await hover('b')
    await expectTips('A')
    await press('Escape')
    await hover('i')
    await expectTipsToStay()
    await leave()
    await hover('b')
    await expectTips('A')
  })
})

describe('stale content', () => {
  test.each([':data-tooltip="text"', 'v-tooltip="text"', 'v-tooltip :title="text"'])(
    '%s updates and re-centres without closing',
    async (binding) => {
      await mount(
        `<button id="a" ${binding} @click="text = 'Copied to the clipboard'">A</button>`,
        () => ({ text: 'Copy' }),
      )
      await hover('#a')
      await expectTips('Copy')
      await click('#a')
      await expectTips('Copied to the clipboard')
      await frames()
      const [tip, button] = [await boxOf('.tipbus-tip'), await boxOf('#a')]
      expect(Math.abs(tip.x + tip.width / 2 - button.x - button.width / 2)).toBeLessThan(1)
      expect(await run(() => log)).not.toContain('tooltip::hide')
    },
  )

  test('shows content that was set in the same tick as the command', async () => {
    await mount(
      `<button id="a" v-tooltip.manual="text" @click="(text = 'Copied'), bus.emit('show::tooltip', 'a')">A</button>`,
      () => ({ text: null }),
    )
    await click('#a')
    await expectTipsToStay('Copied')
  })

  test('a reused row shows its new data', async () => {
    await mount(
      `<TooltipTrigger selector="[data-row]"><b id="a" :data-row="row">Row</b>
        <template #content="{ target }">Row {{ target.dataset.row }}</template></TooltipTrigger>`,
      () => ({ row: 1 }),
    )
    await hover('#a')
    await expectTips('Row 1')
    await run(() => void ($('#a').dataset.row = 2))
    await expectTips('Row 2')
  })

  test.each([[0], ['<b>Ada</b>']])('%s is shown as typed', async (text) => {
    await mount('<button id="a" v-tooltip="text">A</button>', () => ({ text: null }))
    await set({ text })
    await hover('#a')
    await expectTips(String(text))
  })
})

describe('hand-over', () => {
  test('touching triggers swap content and position in one frame', async () => {
    await mount(
      '<button id="a" data-tooltip="A">First</button><button id="b" data-tooltip="B">Second</button>',
    )
    await hover('#a')
    await until(() => log).toContain('tooltip::shown')
    await run(() => {
      window.seen = new Set()
      const sample = () => {
        const tips = window.all('.tipbus-tip')
        window.seen.add(
          tips
            .map((tip) => [tip.textContent, tip.style.left, getComputedStyle(tip).opacity])
            .join(' + '),
        )
        requestAnimationFrame(sample)
      }
      return new Promise((done) => setTimeout(() => done(sample()), 100))
    })
    await hover('#b')
    await expectTipsToStay('B')
    expect(await run(() => [...window.seen])).toEqual([
      expect.stringMatching(/^A,[\d.]+px,1$/),
      expect.stringMatching(/^B,[\d.]+px,1$/),
    ])
  })

  test('the innermost trigger shows, alone', async () => {
    await mount(
      '<div id="outer" data-tooltip="Outer" style="padding: 30px 0"><b id="inner" data-tooltip="Inner">In</b></div>',
    )
    for (const [selector, text] of [
      ['#inner', 'Inner'],
      ['#outer', 'Outer'],
      ['#inner', 'Inner'],
    ]) {
      await hover(selector)
      await expectTips(text)
    }
  })

  test('an inner trigger with nothing to show gives way to the outer one', async () => {
    await mount('<div data-tooltip="Outer"><b id="inner" v-tooltip="null">In</b></div>')
    await hover('#inner')
    await expectTips('Outer')
  })

  test.each([
    ['is fading out', '', () => bus.emit('hide::all')],
    ['is not interactive', '.noninteractive', () => {}],
  ])('a click passes through a tooltip that %s', async (_, modifier, prepare) => {
    await mount(
      `<div style="--tipbus-duration: 20s"><button style="width: 200px; height: 60px" @click="clicks++">Under</button><br>
        <button id="a" style="width: 200px" v-tooltip${modifier}="'A'">A</button><TooltipDisplay /></div>`,
      () => ({ clicks: 0 }),
      { display: false },
    )
    await emit('show::tooltip', 'a')
    await expectTips('A')
    await run(prepare)
    await click('.tipbus-tip')
    await until(() => state.clicks).toBe(1)
  })
})

describe('marks left behind', () => {
  test("keeps the author's aria-describedby, also one that changes meanwhile", async () => {
    await mount(
      `<button id="a" :aria-describedby="help" v-tooltip="{ content: 'A', id: 'tip' }">A</button>`,
      () => ({ help: 'help' }),
    )
    await hover('#a')
    await expectTips('A')
    expect(await attribute('#a', 'aria-describedby')).toBe('help tip')
    await set({ help: 'error' })
    await until(() => $('#a').getAttribute('aria-describedby')).toBe('error tip')
    await leave()
    await expectTips()
    expect(await attribute('#a', 'aria-describedby')).toBe('error')
  })

  test('mutes the title during a long delay, keeps the name, and puts both back', async () => {
    await mount('<button id="a" v-tooltip.ds60000 title="Save" style="padding: 10px"></button>')
    const before = await run(() => $('#a').outerHTML)
    await hover('#a')
    await until(() => $('#a').title).toBe('')
    expect(await attribute('#a', 'aria-label')).toBe('Save')
    await leave()
    await outlast(0)
    expect(await run(() => $('#a').outerHTML)).toBe(before)
  })
})
