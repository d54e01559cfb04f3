import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { ts } from 'ts-morph'
import { assert, test } from '#test'
import { repository } from '#test/project'

const entries = [
  'runtime/index.ts',
  'runtime/testing.ts',
  'runtime/client.ts',
  'runtime/redis.ts',
  'generator/index.ts',
].map((path) => join(repository, path))
const program = ts.createProgram(entries, { module: ts.ModuleKind.NodeNext, noLib: true, types: [] })
const checker = program.getTypeChecker()
const exported = entries.flatMap((path) =>
  checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(path))).map(({ name }) => name),
)
const page = readFileSync(join(repository, 'docs/reference/api.md'), 'utf8')

test('every export is in the manual', () => {
  assert.equal(
    exported.filter((name) => !page.includes(`\`${name}\``) && !page.includes(`## ${name}\n`)),
    [],
  )
})

test('every name that the manual promises is exported', () => {
  const promised = page
    .slice(page.indexOf('## The rest of'))
    .split('\n')
    .flatMap((row) => row.split('|')[2]?.match(/(?<=`)\w+(?=`)/g) ?? [])
  assert.ok(promised.includes('Param'))
  assert.equal(
    promised.filter((name) => !exported.includes(name)),
    [],
  )
})
