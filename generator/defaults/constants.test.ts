import { readdirSync, readFileSync } from 'node:fs'
import { assert, test } from '#test'
import { currentName, defaultConstants, knownConstants } from './constants.js'
import { whyIgnored } from './ignored-constants.js'

const generator = new URL('..', import.meta.url)
const manual = readFileSync(new URL('../docs/reference/constants.md', generator), 'utf8').split('## Ignored')[0]

/** From each name in the first column of the manual's tables to the default beside it. */
const documented = new Map(
  [...manual.matchAll(/^\| (`.*?) \|(.*?)\|/gm)].flatMap(([, names, fallback]) =>
    [...names.matchAll(/`(.*?)`/g)].map(([, name]) => [
      /^(struts|gusset)\./.test(name) ? name : `struts.convention.${name}`,
      fallback,
    ]),
  ),
)

test('the manual lists exactly the known constants, with their defaults', () => {
  assert.equal([...documented.keys()].sort(), [...knownConstants.keys()].sort())
  for (const [name, value] of defaultConstants('struts-7'))
    assert.ok(documented.get(name).startsWith(` \`${value}\``), name)
})

test('no constant is both known and ignored', () => {
  assert.equal([...knownConstants.keys()].filter(whyIgnored), [])
})

test('every constant that the generator reads by name is known', () => {
  const sources = readdirSync(generator, { recursive: true }).filter((path) => /(?<!\.test)\.ts$/.test(path))
  const reads =
    /(?:constants\s*\.(?:get|text|flag|number|list)\(\s*'(struts\.[\w.]+)|'(gusset\.(?!config\b)[\w.]+\w))'/g
  const read = sources.flatMap((path) =>
    [...readFileSync(new URL(path, generator), 'utf8').matchAll(reads)].map((match) => match[1] ?? match[2]),
  )
  assert.ok(read.includes('struts.action.extension'))
  assert.equal(
    read.filter((name) => !knownConstants.has(currentName(name))),
    [],
  )
})
