// A tip closes once its trigger is under something opaque that stays put.
import { test } from 'vitest'
import {
  expectTips,
  expectTipsToStay,
  mount,
  press,
  run,
  usePage,
} from '../../browser/support/page.js'

usePage()

const PICTURE = `data:image/svg+xml,${encodeURIComponent(
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1 1"><rect width="1" height="1"/></svg>',
)}`

async function scrollUnder(style, height = 120, content = '') {
  await mount(`<header style="position: fixed; z-index: 1; inset: 0 0 auto; height: ${height}px; ${style}">${content}</header>
      <button id="a" data-tooltip="A" style="height: 40px">A</button><div style="height: 2000px"></div>`)
  await press('Tab')
  await expectTips('A')
  await run(() => scrollTo(0, 150))
}

test.each([
  'background: white',
  'background: rgb(0 0 0 / 0.9)',
  'background: oklch(0.9 0 0)',
  'background: linear-gradient(red, blue)',
  `background: url(${PICTURE})`,
])('it closes under a header with %s', async (style) => {
  await scrollUnder(style)
  await expectTips()
})

test('it closes under a banner picture', async () => {
  await scrollUnder('', 120, `<img src="${PICTURE}" style="width: 100%; height: 100%">`)
  await expectTips()
})

test.each([
  ['closes', 'fills it', '100%', []],
  ['stays', 'is only a line', '1px', ['A']],
])('it %s under a header whose ::before %s', async (_, __, height, tips) => {
  const rule = `header::before { content: ''; position: absolute; inset: 0; height: ${height}; background: red }`
  await run((rule) => document.head.insertAdjacentHTML('beforeend', `<style>${rule}</style>`), rule)
  await scrollUnder('')
  await expectTipsToStay(...tips)
})

test.each([
  ['has no background', '', 120],
  ['is see-through', 'background: rgb(0 0 0 / 0.2)', 120],
  ['is faded out', 'background: white; opacity: 0', 120],
  ['covers only a part', 'background: white', 75],
])('it stays under a header that %s', async (_, style, height) => {
  await scrollUnder(style, height)
  await expectTipsToStay('A')
})

test('it closes under a bar that lies over its clipping ancestor, but not under its own decoration', async () => {
  const cover = (box) => `<div style="position: absolute; ${box}; background: red"></div>`
  await mount(`<div style="position: relative"><div id="pane" style="position: relative; height: 200px; overflow: auto">
      <input type="checkbox" data-tooltip="A" style="margin: 80px 0 900px">${cover('inset: 70px 0 auto; height: 40px')}
      </div>${cover('inset: 0 0 auto; height: 60px')}</div>`)
  await run(() => $('input').focus())
  await expectTipsToStay('A')
  await run(() => void ($('#pane').scrollTop = 60))
  await expectTips()
})

test.each(['th', 'thead tr', 'thead'])(
  'it closes under a sticky heading that %s paints',
  async (painted) => {
    await mount(`<div id="pane" style="height: 200px; overflow: auto"><table><thead style="position: sticky; top: 0">
      <tr><th style="height: 80px; width: 200px">Name</th></tr></thead>
      <tbody><tr><td><button data-tooltip="A">A</button></td></tr><tr style="height: 900px"></tr></tbody></table></div>`)
    await run((painted) => void ($(painted).style.background = '#eee'), painted)
    await run(() => $('button').focus())
    await expectTips('A')
    await run(() => void ($('#pane').scrollTop = 60))
    await expectTips()
  },
)
