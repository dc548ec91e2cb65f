// The manual's links lead somewhere, and every page can be reached.
import { existsSync, readFileSync } from 'node:fs'
import { dirname, join, normalize } from 'node:path'
import { expect, test } from 'vitest'
import { PAGES } from './pages.js'

const proseOf = (page) => readFileSync(page, 'utf8').replace(/^ *```.*?^ *```/gms, '')

/** The anchors that GitHub gives to a page's headings. */
function anchorsOf(page) {
  return [...proseOf(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N}_ -]/gu, '')
      .replaceAll(' ', '-'),
  )
}

function localLinksOf(page) {
  return [...proseOf(page).matchAll(/\]\((?!\w+:)([^)#]*)#?([^)]*)\)/g)].map(
    ([, path, anchor]) => ({ file: path ? join(dirname(page), path) : page, anchor }),
  )
}

const resolves = ({ file, anchor }) =>
  existsSync(file) && (!anchor || anchorsOf(file).includes(anchor))

test.each([...PAGES, 'CHANGELOG.md'])('the links of %s resolve', (page) => {
  expect(localLinksOf(page).filter((link) => !resolves(link))).toEqual([])
})

test('the contents list every page', () => {
  const contents = normalize('docs/README.md')
  const listed = ['README.md', contents, ...localLinksOf(contents).map(({ file }) => file)]
  expect(PAGES.filter((page) => !listed.includes(page))).toEqual([])
})

test('each page of the guide leads to the next', () => {
  const guide = PAGES.filter((page) => dirname(page) === normalize('docs/guide'))
  const lastLinks = guide.map((page) => localLinksOf(page).at(-1).file)
  expect(lastLinks).toEqual([...guide.slice(1), normalize('docs/README.md')])
})
