import { test } from 'vitest'
import {
  expectFocus,
  expectTips,
  expectTipsToStay,
  mount,
  press,
  usePage,
} from '../../browser/support/page.js'

usePage()

const buttons = (autofocus = 'autofocus') =>
  `<button id="a" data-tooltip="A" ${autofocus}>A</button><button id="b" data-tooltip="B">B</button>`

test.each([
  ['a modal', `<button v-modal.m /><ModalDialog id="m">${buttons()}</ModalDialog>`],
  [
    "a modal's shown handler",
    `<button v-modal.m /><ModalDialog id="m" @shown="$event.target.querySelector('#a').focus()">${buttons('')}</ModalDialog>`,
  ],
  [
    'a native dialog',
    `<button @click="$refs.d.showModal()" /><dialog ref="d">${buttons()}</dialog>`,
  ],
  [
    "another library's dialog",
    `<button @click="$refs.d.firstChild.focus()" /><p ref="d" role="dialog">${buttons('')}</p>`,
  ],
  [
    'a popover',
    `<PopoverTrigger auto-focus><button /><template #content>${buttons()}</template></PopoverTrigger>`,
  ],
])("focus that %s places opens nothing, and the user's next Tab does", async (name, template) => {
  const around = name === 'a popover' ? ['AB'] : []
  await mount(template)
  await press('Tab')
  await press('Enter')
  await expectFocus('a')
  await expectTipsToStay(...around)
  await press('Tab')
  await expectTips(...around, 'B')
})
