import { expect, test } from 'vitest'
import { expectModals, mount, press, run, until, usePage } from '../browser/support/page.js'
import { modal, open, opener } from './scenes.js'

usePage()

test.each([
  ['', true],
  ['autoplay', false],
])(
  'closing pauses a video. With "%s", it is paused at the next opening: %s',
  async (attrs, paused) => {
    await mount(opener + modal('', `<video muted ${attrs} /><canvas />`))
    await open()
    await run(() => {
      $('video').srcObject = $('canvas').captureStream()
      $('canvas').getContext('2d').fillRect(0, 0, 9, 9)
      return $('video').play()
    })
    await press('Escape')
    await expectModals()
    await until(() => $('video').paused).toBe(true)
    await open()
    expect(await run(() => $('video').paused)).toBe(paused)
  },
)
