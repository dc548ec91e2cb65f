import { expect, test } from 'vitest'
import * as library from '../../lib'
import { useJsdom } from '../support'

useJsdom()

test('exports only what the manual names', () => {
  expect(Object.keys(library).sort().join(' ')).toBe(
    'ModalDialog PopoverTrigger TooltipDisplay TooltipTrigger alertDialog bus confirmDialog tipbus useBus vModal vPopover vTooltip',
  )
})
