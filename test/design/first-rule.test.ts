import { join } from 'node:path'
import { assert, test } from '#test'
import { conformanceProject } from '#test/conformance'
import { readTree, repository } from '#test/project'
import { interpretations } from './first-rule.js'

const inAll = (files) =>
  Object.entries(files).flatMap(([name, text]) => (name.endsWith('.test.ts') ? [] : interpretations(name, text)))

test('the check sees each way to break the rule, and not its mere mention', () => {
  const breaches = [
    'eval(a)',
    'new Function(a)',
    'new Proxy(a, b)',
    'Reflect.get(a, b)',
    'globalThis.eval(a)',
    'action[name]()',
    'import(name)',
    "import vm from 'node:vm'",
    'a[Symbol.metadata]',
  ]
  for (const source of breaches) assert.is(interpretations('a.ts', source).length, 1, source)
  assert.equal(interpretations('a.ts', "// eval(a)\nconst a: Function = b.eval('Reflect')"), [])
})

test('the runtime interprets nothing', () => {
  const files = readTree(join(repository, 'runtime'))
  assert.ok('core/handle.ts' in files)
  assert.equal(inAll(files), [])
})

for (const app of ['routing', 'routing-legacy', 'binding', 'validation', 'interceptors', 'results', 'views']) {
  test(`the code generated for ${app} interprets nothing`, async () =>
    assert.equal(inAll(await conformanceProject(app).generate()), []))
}
