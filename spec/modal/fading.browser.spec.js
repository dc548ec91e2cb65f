import { describe, expect, test } from 'vitest'
import {
  addStyle,
  click,
  expectModals,
  frames,
  mount,
  outlast,
  run,
  set,
  until,
  usePage,
} from '../browser/support/page.js'

usePage()

const FADE = 60_000

async function openFor(content, props = '') {
  await mount(
    `<ModalDialog id="m" :model-value="!!item" @update:model-value="item = null"
      :title="'Delete ' + item?.name" :size="item?.size" :ok-title="item?.name" ${props}
    >${content}</ModalDialog>`,
    () => ({
      item: { name: 'Ann', size: 'lg' },
      components: {
        Card: { template: '<p><slot /></p>' },
        Name: { props: ['item'], template: '<b>{{ item?.name }}</b>' },
        Stored: { setup: () => () => state.item?.name },
      },
    }),
  )
  await until(() => log).toContain('modal::shown')
  await addStyle(`dialog[data-state=closed] { --tipbus-duration: ${FADE}ms }`)
}

const look = () => [$('#m').textContent, $('#m').offsetWidth]
const body = () => $('.tipbus-modal-body').textContent

async function expectToFadeAsItWas(close) {
  const before = await run(look)
  expect(await run(body)).toBe('Ann')
  await close()
  await until(() => $('#m').matches('[open][data-state=closed]')).toBe(true)
  await frames()
  expect(await run(() => state.item)).toBe(null)
  expect(await run(look)).toEqual(before)
}

const cancel = () => click('.tipbus-bg-secondary')

describe.each([
  ['text', '{{ item?.name }}'],
  ['a branch', '<p v-if="item">{{ item.name }}</p>'],
  ["a component's prop", '<Name :item />'],
  ["a component's slot", '<div><Card><Card>{{ item?.name }}</Card></Card></div>'],
  ['a component that reads a store', '<Stored />'],
  ['a component in Suspense', '<Suspense><Stored /></Suspense>'],
  ['a slot that comes and goes', '<template v-if="item" #default>{{ item.name }}</template>'],
])('a modal with %s', (_, content) => {
  test.each([
    ['Cancel', cancel],
    ['its model', () => set({ item: null })],
  ])('fades as it was when %s closes it, and catches up afterwards', async (_, close) => {
    await openFor(content)
    await expectToFadeAsItWas(close)
    await outlast(FADE)
    await expectModals()
    expect(await run(body)).toBe('')
    await set({ item: { name: 'Bob' } })
    await until(body).toBe('Bob')
  })
})

test('it fades as it was when a handler clears the row', async () => {
  await openFor('<Card>{{ item?.name }}</Card>', 'form @ok="item = null"')
  await expectToFadeAsItWas(() => click('.tipbus-bg-primary'))
})

test('lazy content never renders without its row', async () => {
  await openFor('<Card>{{ item.name }}</Card>', 'lazy')
  await expectToFadeAsItWas(cancel)
  await outlast(FADE)
  await until(() => $('#m').textContent).toBe('')
})

test('opened again while it fades, it shows the new row', async () => {
  await openFor('<Card>{{ item?.name }}</Card>')
  await expectToFadeAsItWas(cancel)
  await set({ item: { name: 'Bob' } })
  await until(() => $('#m[data-state=open]')?.textContent).toBe('Delete Bob×BobCancelBob')
})

test('after a vetoed close, it goes on updating', async () => {
  await openFor('<Card>{{ item?.name }}</Card>', '@hide="$event.preventDefault()"')
  await set({ item: null })
  await until(() => $('#m[data-state=open]')?.textContent).toBe('Delete undefined×CancelOK')
})

test('a modal that is declared in it can open meanwhile', async () => {
  await openFor(
    '<ModalDialog id="next" lazy><input id="field" autofocus></ModalDialog>',
    `@cancel="bus.emit('show::modal', 'next')"`,
  )
  await cancel()
  await until(() => document.activeElement.id).toBe('field')
})
