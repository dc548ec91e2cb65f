import { expect, test } from 'vitest'
import { next } from '../../lib/modal/life/machine'

const STATES = ['closed', 'open', 'waiting', 'closing']

// A cell is the next state and its effects. A dash changes nothing.
const TABLE = `
  input     | closed                | open                | waiting               | closing
  show      | closed askToShow      | -                   | -                     | closed withdraw askToShow
  toggle    | closed askToShow      | open askToHide      | waiting askToHide     | closed withdraw askToShow
  hide      | -                     | open askToHide      | waiting askToHide     | -
  dismiss   | -                     | open askToHide      | -                     | -
  allowShow | open present fade     | -                   | -                     | -
  allowHide | -                     | closing fade        | closing fade          | -
  veto      | closed syncModel      | open syncModel      | waiting syncModel     | -
  defer     | -                     | waiting syncModel   | waiting syncModel     | -
  resolve   | -                     | -                   | closing fade          | -
  reject    | -                     | -                   | open refocus          | -
  fadedIn   | -                     | open announceShown  | waiting announceShown | -
  fadedOut  | -                     | -                   | -                     | closed withdraw
  lost      | -                     | open restore        | waiting restore       | closed withdraw
`

const ROWS = TABLE.trim()
  .split('\n')
  .slice(1)
  .map((row) => row.split('|').map((cell) => cell.trim()))

test.each(ROWS)('%s, in each state', (input, ...cells) => {
  expect(STATES.map((state) => next(state, input).join(' '))).toEqual(
    cells.map((cell, index) => (cell === '-' ? STATES[index] : cell)),
  )
})
