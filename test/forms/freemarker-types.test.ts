import { assert, test } from '#test'
import { loopBuiltIns } from '../../generator/views/freemarker/built-ins/loops.js'
import { scalarBuiltIns } from '../../generator/views/freemarker/built-ins/scalars.js'
import { sequenceBuiltIns } from '../../generator/views/freemarker/built-ins/sequences.js'
import { stringBuiltIns } from '../../generator/views/freemarker/built-ins/strings.js'
import { projectOf } from './pages.js'

const values =
  `text colour count price active when people absent scores nobody unheard Request.loose text?no_esc 1 "a" []`.split(
    ' ',
  )
const operations = [
  'A + B',
  'A == B',
  'A lt B',
  'A * B',
  'A!B',
  'A && !B',
  'active?then(A, B)',
  '"${A}${B}"',
  'A[B]',
  '[A, B]',
]

function argumentsFor(name, count) {
  if (name === 'filter' || name === 'map') return '(x -> x??)'
  return count > 0 ? `(${Array(count).fill('"1"')})` : ''
}

test('every built-in and operator, on values of every type, gives code that passes the compiler', async () => {
  const templates = {}
  for (const [name, { arity }] of Object.entries({ ...stringBuiltIns, ...sequenceBuiltIns, ...scalarBuiltIns })) {
    const call = `?${name}${argumentsFor(name, name === 'string' ? 1 : arity[0])}`
    // Parsing a date from text is refused, and a view that is refused has no code to check.
    const targets = /^(date|time|datetime)$/.test(name) ? ['when', 'unheard', 'Request.loose'] : values
    templates[`${name}.ftl`] = targets.map((value) => `\${(${value})${call}} \${((${value})${call})!"-"}`).join('\n')
  }
  const states = Object.entries(loopBuiltIns).map(([name, { arity }]) => `\${x?${name}${argumentsFor(name, arity[0])}}`)
  templates['loops.ftl'] = values.map((value) => `<#list ${value} as x>\${x}${states.join('')}</#list>`).join('\n')
  for (const [index, operation] of operations.entries()) {
    const operands = operation === 'A + B' ? values.filter((value) => value !== 'scores') : values
    const pairs = operands.flatMap((a) => operands.map((b) => operation.replace('A', `(${a})`).replace('B', `(${b})`)))
    templates[`operation${index}.ftl`] = pairs.map((pair) => `\${${pair}}`).join('\n')
  }

  const project = projectOf(templates)
  const generated = await project.generate()
  assert.equal(
    Object.keys(templates).filter((name) => !generated[`views/WEB-INF/${name}.ts`]),
    [],
  )
  assert.is(await project.typecheck(), '')
})
