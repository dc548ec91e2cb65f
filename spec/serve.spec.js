import { expect, test, vi } from 'vitest'
import { createApp, ref } from 'vue'
import { bus, tipbus } from '../lib'
import { useJsdom, wait } from './support'

useJsdom()

test('a display that comes and goes leaves no callbacks on its application', async () => {
  const isThere = ref(true)
  const app = createApp({
    template: '<TooltipDisplay v-if="isThere" />',
    setup: () => ({ isThere }),
  })
  app.use(tipbus).mount(document.createElement('div'))
  const onUnmount = vi.spyOn(app, 'onUnmount')
  for (let turn = 0; turn < 5; turn++) {
    isThere.value = !isThere.value
    await wait()
  }
  expect(onUnmount).not.toHaveBeenCalled()

  expect(bus.all.get('disable::tooltip')).toHaveLength(1)
  app.unmount()
  expect(bus.all.get('disable::tooltip')).toEqual([])
})
