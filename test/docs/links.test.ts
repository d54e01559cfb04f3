import { existsSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { assert, test } from '#test'
import { readTree, repository } from '#test/project'

const pages = ['README.md', ...Object.keys(readTree(join(repository, 'docs'))).map((path) => `docs/${path}`)].filter(
  (path) => path.endsWith('.md'),
)
const prose = (path) => readFileSync(join(repository, path), 'utf8').replace(/^```.*?^```/gms, '')
const linksOf = (page) =>
  [
    ...prose(page)
      .replace(/`[^`\n]*`/g, '')
      .matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g),
  ].map(([, path, anchor]) => ({
    page,
    target: path ? join(dirname(page), path) : page,
    anchor,
  }))
const anchorsOf = (page) =>
  [...prose(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  )
const links = pages.flatMap(linksOf)

test('every link in the manual leads somewhere', () => {
  const broken = links.filter(
    ({ target, anchor }) => !existsSync(join(repository, target)) || (anchor && !anchorsOf(target).includes(anchor)),
  )
  assert.equal(broken, [])
})

test('every page is linked to', () => {
  assert.equal(
    pages.filter((page) => page !== 'README.md' && !links.some((link) => link.target === page && link.page !== page)),
    [],
  )
})
