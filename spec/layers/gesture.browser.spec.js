import { describe, expect, test } from 'vitest'
import {
  centreOf,
  click,
  driver,
  expectFocus,
  expectModals,
  expectTips,
  expectTipsToStay,
  frames,
  hover,
  outlast,
  press,
  run,
  set,
  until,
  usePage,
} from '../browser/support/page.js'
import { testBoth } from '../entries.js'
import { modal } from '../modal/scenes.js'
import {
  doubleClick,
  expectHeard,
  hold,
  OK,
  ROW,
  settle,
  singleClick,
  stage,
  startGesture,
} from './gestures.js'

usePage()

const focus = (selector) => run((selector) => $(selector).focus(), selector)

async function ask(...ids) {
  await run((ids) => void state.ask(...ids), ids)
  await settle()
  return centreOf(OK)
}

async function open() {
  await set({ open: true })
  await settle()
}

/** The next fade lasts until `endFade`. */
const holdFade = () => run(() => document.body.style.setProperty('--tipbus-duration', '600s'))

async function endFade() {
  await frames()
  await run(() => {
    for (const animation of document.getAnimations()) animation.finish()
    document.body.style.removeProperty('--tipbus-duration')
  })
  await until(() => !$('dialog[data-state=closed]')).toBe(true)
}

describe.each(['top', 'page'])('in the %s layer', (layer) => {
  test.each([
    [20, true],
    [220, false],
    [400, true],
  ])(
    'a double click (%i ms apart, noFade: %s) answers one question of two',
    async (gap, noFade) => {
      await stage(ROW, { layer, noFade })
      const ok = await ask('a', 'b')
      await doubleClick(ok, gap)
      await expectHeard('a true')
      await expectModals('b')
      await doubleClick(ok, gap)
      await expectHeard('a true', 'b true')
    },
  )

  test.each([
    ['with a display', true],
    ['with none', false],
  ])('%s, a double click does not answer what it asks, or go through it', async (_, display) => {
    await stage(ROW.replace(`heard.push('row')`, `ask('a')`), { layer, noFade: true }, { display })
    const ok = await ask('first')
    await press('Escape')
    // With no display, the library has stopped listening by then.
    await outlast(1200)
    await run(() => window.testClock.freeze())
    await doubleClick(ok)
    await expectHeard('first false')
    await expectModals('a')
    await doubleClick(ok)
    await expectHeard('first false', 'a true')
    await expectModals()
  })

  test('a double click does not close what it opens by the backdrop', async () => {
    await stage(`<button id="open" v-modal.m>Open</button>${modal()}`, { layer })
    await doubleClick(await centreOf('#open'))
    await settle()
    await expectModals('m')
  })

  test('a modal that opens again for the next question is a new layer', async () => {
    await stage(
      modal(`v-model="open" auto-focus-button="ok" @ok="heard.push(step++)" @hidden="open = true"`),
      { layer, noFade: true },
    )
    await open()
    await doubleClick(await centreOf(OK))
    await expectHeard(0)
    await hold('Enter')
    await expectHeard(0, 1)
  })

  test('separate clicks and key presses are all heard', async () => {
    await stage(ROW, { layer, noFade: true })
    const ok = await ask('a', 'b', 'c', 'd', 'e')
    for (let count = 0; count < 2; count++) await singleClick(ok)
    for (const key of ['Enter', 'Space', 'Escape']) await press(key)
    await singleClick(ok)
    await expectHeard('a true', 'b true', 'c true', 'd true', 'e false', 'row')
  })

  test('a closing modal takes no click, key or text', async () => {
    await stage(
      modal(
        'v-model="open" form',
        `<input id="field" v-model="text" autofocus>
        <button id="pay" type="button" :disabled="step > 0" @click="heard.push('pay'); step++; open = false">Pay</button>`,
      ),
      { layer },
    )
    await open()
    await holdFade()
    await doubleClick(await centreOf('#pay'), 20)
    await endFade()
    await expectHeard('pay')

    await set({ step: 0 })
    await open()
    await focus('#pay')
    await holdFade()
    for (const key of ['Enter', 'Enter', 'Space']) await press(key)
    await endFade()
    await expectHeard('pay', 'pay')

    await open()
    await holdFade()
    for (const key of ['A', 'n', 'n', 'Enter', 'x', 'y']) await press(key)
    expect(await run(() => [state.text, $('#m').open])).toEqual(['Ann', true])
  })

  test('a modal that is declared in a closing one still takes text', async () => {
    const inner = modal(':visible="step > 0"', '<input id="field" v-model="text" autofocus>', 'n')
    await stage(modal('v-model="open" no-stacking', inner), { layer })
    await open()
    await holdFade()
    await set({ step: 1 })
    await until(() => $('#m').dataset.state).toBe('closed')
    await press('a')
    await endFade()
    await expectModals('n')
    await press('b')
    expect(await run(() => state.text)).toBe('ab')
  })

  test('the Enter that opens a form neither sends it nor reaches its handlers', async () => {
    await stage(
      '<input id="search" @keydown.enter="open = true">' +
        modal(
          `v-model="open" form @ok="heard.push('ok')"`,
          `<input id="field" autofocus @keyup.enter="heard.push('keyup')">`,
        ),
      { layer },
    )
    await run(() => addEventListener('keyup', () => state.heard.push('released')))
    await focus('#search')
    await hold('Enter')
    await expectHeard('released')
    await expectFocus('field')
    await press('Enter')
    await expectHeard('released', 'ok', 'released')
  })

  test.each(['Enter', 'Space', 'Escape'])('a held %s answers one question of two', async (key) => {
    await stage(ROW, { layer })
    await focus('#row')
    await ask('a', 'b')
    await hold(key)
    await expectHeard(`a ${key !== 'Escape'}`)
    await hold(key)
    await expectHeard(`a ${key !== 'Escape'}`, `b ${key !== 'Escape'}`)
  })

  test('an Enter that goes down during the fade does not press the opener', async () => {
    await stage(ROW, { layer }, { display: false })
    await focus('#row')
    await ask('a')
    await holdFade()
    await press('Escape')
    await driver.keyDown('Enter')
    await endFade()
    await hold('Enter')
    await expectHeard('a false')
    await expectFocus('row')
  })

  test('the Enter that answers an alert does not press the opener', async () => {
    await stage(ROW, { layer, noFade: true }, { display: false })
    await focus('#row')
    await run(() => void VueTipbus.alertDialog('Done').then(() => state.heard.push('read')))
    await settle()
    await hold('Enter')
    await expectHeard('read')
  })
})

test('a double click on the backdrop closes a dropdown, and not the modal too', async () => {
  await stage(
    modal(
      'v-model="open"',
      '<p v-if="step" role="listbox" style="position: absolute; background: white">List</p>',
    ),
  )
  await open()
  await set({ step: 1 })
  await run(() => addEventListener('click', () => (state.step = 0)))
  await doubleClick([20, 500])
  await settle()
  await expectModals('m')
  await singleClick([20, 500])
  await expectModals()
})

test('a double click in one layer selects a word, steps twice and may open a modal', async () => {
  await stage(
    `<button id="open" @dblclick="open = true">Open</button>` +
      modal('v-model="open"', '<b id="word">word</b> <button id="more" @click="step++">+</button>'),
  )
  // These two need the browser's own count, which a busy machine may lose.
  async function doubleClickUntil(selector, read, expected) {
    const point = await centreOf(selector)
    const attempt = async () => (await doubleClick(point, 20), run(read))
    await expect.poll(attempt, { interval: 700 }).toBe(expected)
  }
  await doubleClickUntil('#open', () => state.open, true)
  await settle()
  await doubleClickUntil('#word', () => String(getSelection()).trim(), 'word')
  await doubleClick(await centreOf('#more'))
  expect(await run(() => state.step)).toBe(2)
})

test('someone who keeps clicking is heard each half second', async () => {
  await stage(ROW, { noFade: true })
  await driver.move(...(await ask('a', 'b', 'c')))
  await startGesture(200)
  const answers = []
  while (answers.length < 7) {
    await driver.down()
    await driver.up()
    answers.push(await run(() => state.heard.length))
  }
  expect(answers).toEqual([1, 1, 1, 2, 2, 2, 3])
})

test('after a dropped click, code and a button that prevents pointerdown are heard', async () => {
  await stage(ROW.replace('@click', '@pointerdown.prevent @click'), { noFade: true })
  const ok = await ask('a')
  await doubleClick(ok)
  await run(() => {
    $('#row').click()
    $('#row').dispatchEvent(new MouseEvent('click', { detail: 2 }))
  })
  await singleClick(ok)
  await expectHeard('a true', 'row', 'row', 'row')
})

describe('a popover', () => {
  const popover = (content, props = '') => `<PopoverTrigger ${props}>
    <template #target><button id="open" style="position: relative">Open</button></template>
    <template #content="{ close }">${content}</template></PopoverTrigger>`

  async function openPopover(text) {
    await click('#open')
    await expectTips(text)
    await settle()
  }

  test.each(['', 'no-fade'])(
    '%s that a double click closes keeps it from the page',
    async (props) => {
      await stage(
        ROW + popover(`<button id="yes" @click="heard.push('yes'); close()">Yes</button>`, props),
      )
      await openPopover('Yes')
      await doubleClick(await centreOf('#yes'))
      await expectHeard('yes')
    },
  )

  test('takes both clicks as it moves to its next step', async () => {
    await stage(popover('<button id="next" :key="step" @click="step++">Next</button>'))
    await openPopover('Next')
    await doubleClick(await centreOf('#next'))
    expect(await run(() => state.step)).toBe(2)
  })

  test('stays open when its question is answered with a double click', async () => {
    await stage(popover(`<button id="ask" @click="ask('a')">Ask</button>`), { noFade: true })
    await openPopover('Ask')
    await click('#ask')
    await settle()
    await doubleClick(await centreOf(OK))
    await expectHeard('a true')
    await expectTipsToStay('Ask')
  })

  test('that Enter closes stays closed, with focus on its trigger', async () => {
    await stage(popover('Name<input id="field" @keydown.enter="close">', 'auto-focus'))
    await openPopover('Name')
    await expectFocus('field')
    await press('Enter')
    await expectTipsToStay()
    await expectFocus('open')
  })

  test('that a held Enter opens waits for a new press', async () => {
    await stage(popover(`<button @click="heard.push('delete')">Delete</button>`, 'auto-focus'))
    await focus('#open')
    await hold('Enter')
    await expectHeard()
    await press('Enter')
    await expectHeard('delete')
  })

  test('keeps the whole of its Escape from a dialog that closes at keyup', async () => {
    await stage(popover('Name<input>', 'auto-focus'))
    await run(() => addEventListener('keyup', ({ key }) => state.heard.push(key)))
    await openPopover('Name')
    await press('Escape')
    await expectTips()
    await expectHeard()
    await press('Escape')
    await expectHeard('Escape')
  })
})

testBoth('a double click that closes a card does not reach the page', async () => {
  await stage(
    `${ROW}<TooltipTrigger><b id="name" style="position: relative">Name</b><template #content>
      <button id="delete" @click="heard.push('delete'); bus.emit('hide::all')">Delete</button></template></TooltipTrigger>`,
  )
  await hover('#name')
  await expectTips('Delete')
  await doubleClick(await centreOf('#delete'))
  await expectHeard('delete')
})
