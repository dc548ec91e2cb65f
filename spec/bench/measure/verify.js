import { setTimeout as sleep } from 'node:timers/promises'
import { ROWS } from '../sizes.js'

/** Throws unless the mouse opens the right tooltip, after the mount and after the update. */
export async function verifyHover(tab) {
  await tab.call('launch')
  await tab.call('prepare', ROWS.small)
  for (const [step, row] of Object.entries({ mount: 1, update: 8 })) {
    await tab.call('step', step)
    if (await tab.call('showsHint', row)) throw new Error('A hint shows without a hover.')
    if (!(await opensOnHover(tab, row))) {
      throw new Error(`A hover after the ${step} shows no tooltip with the row's hint.`)
    }
  }
}

async function opensOnHover({ page, call }, row) {
  const { x, y } = await call('pointAt', row)
  for (let attempt = 0; attempt < 200; attempt++) {
    // The mouse trembles, as a hand does: reka-ui ignores the move that leaves the last tooltip.
    await page.mouse.move(x + (attempt % 2), y)
    if (await call('showsHint', row)) return true
    await sleep(50)
  }
  return false
}
