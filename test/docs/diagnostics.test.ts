// The page of diagnostics is the catalogue, printed. UPDATE=1 rewrites it.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { assert, test } from '#test'
import { readTree, repository } from '#test/project'

const titles = {
  files: 'Reading files',
  config: 'Configuration',
  sources: 'Plugins, providers, web.xml and convention',
  packages: 'Packages and stacks',
  constants: 'Constants',
  link: 'Actions, results and links',
  classes: 'Classes',
  beans: 'Beans',
  binding: 'Parameters and JSON',
  validation: 'Validation and interceptors',
  sessions: 'Sessions',
  expressions: 'Expressions and messages',
  views: 'Views',
  forms: 'Forms, FreeMarker and TypeScript views',
  migrate: 'Migration',
}
const folder = join(repository, 'generator/diagnostics/catalogue')
const areas = readdirSync(folder).map((file) => file.replace('.ts', ''))
const catalogue = new Map()
for (const area of areas) {
  const kinds = Object.entries(await import(`../../generator/diagnostics/catalogue/${area}.js`)).filter(
    ([, kind]) => kind.entry,
  )
  catalogue.set(
    area,
    kinds.map(([exported, { entry }]) => ({ exported, ...entry })),
  )
}
const entries = [...catalogue.values()].flat()

test('every name is unique, in snake case, and reported somewhere', () => {
  const names = entries.map(({ name }) => name)
  assert.equal(
    names.filter((name, index) => names.indexOf(name) !== index || !/^[a-z][a-z\d]*(_[a-z\d]+)+$/.test(name)),
    [],
  )
  const sources = Object.entries(readTree(join(repository, 'generator'))).filter(
    ([path]) => !/catalogue|\.test\./.test(path),
  )
  const words = new Set(sources.flatMap(([, text]) => text.match(/\w+/g) ?? []))
  assert.equal(
    entries.filter(({ exported }) => !words.has(exported)),
    [],
  )
})

test('the manual lists exactly the catalogue', () => {
  assert.equal(areas.toSorted(), Object.keys(titles).sort())
  const tables = Object.entries(titles).map(([area, title]) => {
    const rows = catalogue
      .get(area)
      .map(({ name, severity, summary }) => `| \`${name}\` | ${severity} | ${summary.replaceAll('|', '\\|')} |`)
    return `## ${title}\n\n| Name | Severity | Meaning |\n| --- | --- | --- |\n${rows.sort().join('\n')}\n`
  })
  const path = join(repository, 'docs/reference/diagnostics.md')
  const page = readFileSync(path, 'utf8')
  const expected = `${page.split(/^## /m)[0]}${tables.join('\n')}`
  if (process.env.UPDATE) writeFileSync(path, expected)
  else assert.fixture(page, expected)
})
