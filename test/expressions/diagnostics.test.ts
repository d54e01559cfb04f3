import { assert, test } from '#test'
import { createApplication } from './fixture.js'

// The `§` marks where the diagnostic has to point.
const cases = [
  ['§titel', 'unknown_name', 'Did you mean "title"?'],
  ['count + owner.§nmae', 'unknown_member', 'Person has no property "nmae". Did you mean "name"?'],
  ['people.{? §aeg gt 1}', 'unknown_name', 'Did you mean "age"?'],
  ['#session.user.§rol', 'unknown_member', 'Did you mean "role"?'],
  ['§#sesion.user', 'unknown_name', 'Did you mean "#session"?'],
  ['title.§lenght()', 'unknown_member', 'A string has no method "lenght". Did you mean "length"?'],
  ["owner.role §== 'ADMN'", 'unknown_member', 'Did you mean "ADMIN"?'],
  ['§add()', 'wrong_argument_count', '"add" cannot be called with 0 arguments.'],
  ['§later()', 'promise_in_expression', 'Await it in the action'],
  ['§@demo.Persno@ADULT', 'unknown_expression_class', 'Did you mean "demo.Person"?'],
  ['count +§', 'expression_syntax', 'Expected a value, but the expression ends.'],
  ["title == §'Team", 'expression_syntax', 'This string is never closed.'],
  ['count + 1 §= 2', 'unsupported_expression', 'If a comparison was meant'],
  [`§1${' + 1'.repeat(200)}`, 'expression_too_deep', 'more than 200 levels'],
]

const opening = '<s:property value="'
const project = createApplication({
  ...Object.fromEntries(cases.map(([source], index) => [`case${index}`, `\n${opening}${source.replace('§', '')}"/>`])),
})

let diagnostics
let server
test.before(async () => {
  diagnostics = await project.diagnostics()
  server = await project.serve()
})
test.after(() => server?.stop())

const failing = new Set(['expression_syntax', 'unsupported_expression', 'expression_too_deep'])

for (const [index, [source, name, words]] of cases.entries()) {
  test(`${name}: ${source.slice(0, 40)}`, async () => {
    const found = diagnostics.filter(({ file }) => file === `webapp/WEB-INF/case${index}.jsp`)
    assert.equal(
      found.map((each) => [each.name, each.severity, each.line, each.column]),
      [[name, 'warning', 2, opening.length + source.indexOf('§') + 1]],
    )
    assert.match(`${found[0].message} ${found[0].fix}`, words)
    assert.is((await server.get(`/show-case${index}.action`)).status, failing.has(name) ? 500 : 200)
  })
}

test('the code of a view with mistakes still passes tsc --strict', async () => {
  assert.is(await project.typecheck(), '')
})
