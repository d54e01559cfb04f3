import fc from 'fast-check'
import { assert, test } from '#test'
import { createApplication } from './fixture.js'

const oneOf = (words) => fc.constantFrom(...words.split(/\s+/))

const operands = `title text count maybe price amount huge active flag size state either colours none tags owner nobody
  people scores byId labels when anything nope null true false 0 1 2.5 'a' '' 'LARGE' owner.role nobody.age`
const members = 'name age friend size length empty keys values time rows yes class'
const bareMethods = 'size isEmpty length toString trim name ordinal intValue keySet values getName getTime entrySet'
const methods = 'get equals contains indexOf substring split compareTo containsKey greet add before startsWith'

function expressions(operators, extraForms) {
  return fc.letrec((tie) => {
    const any = tie('any')
    const form = (template, ...parts) => fc.tuple(...parts).map((values) => template(...values))
    return {
      any: fc.oneof(
        { maxDepth: 3, depthSize: 'large' },
        oneOf(operands),
        form((a, operator, b) => `(${a} ${operator} ${b})`, any, oneOf(operators), any),
        form((operator, a) => `(${operator} ${a})`, oneOf('! -'), any),
        form((a, b, c) => `(${a} ? ${b} : ${c})`, any, any, any),
        form((a, name) => `(${a}).${name}`, any, oneOf(members)),
        form((a, b) => `(${a})[${b}]`, any, any),
        form((a, name) => `(${a}).${name}()`, any, oneOf(bareMethods)),
        form((a, name, b) => `(${a}).${name}(${b})`, any, oneOf(methods), any),
        ...extraForms.map((template) => form(template, any, any)),
      ),
    }
  }).any
}

const shared = '+ - * / % == != lt gt and or'
const ognl = expressions(`${shared} in ,`, [
  (a, b) => `{${a}, ${b}}`,
  (a, b) => `#{${a}: ${b}}`,
  (a, b) => `(${a}).{${b}}`,
  (a, b) => `(${a}).{? ${b}}`,
  (a, b) => `describe(${a}, ${b})`,
  (a, b) => `getText(${a}, ${b})`,
])
const el = expressions(`${shared} +=`, [(a) => `(empty ${a})`, (a, b) => `fn:contains(${a}, ${b})`])

test('any well-formed expression gives code that passes tsc --strict and runs', async () => {
  const sample = (arbitrary) => fc.sample(arbitrary, { seed: Number(process.env.SEED ?? 1), numRuns: 250 })
  const tags = [
    ...sample(ognl).map((source) => `<s:property value="${source}"/><s:if test="${source}">x</s:if>`),
    ...sample(el).map((source) => `\${${source}}`),
  ]
  // In several views, as the compiler gives up on a function of thousands of branches.
  const views = Array.from({ length: tags.length / 100 }, (_, index) => [
    index,
    tags.slice(index * 100, (index + 1) * 100).join('\n'),
  ])
  const project = createApplication(Object.fromEntries(views))
  const server = await project.serve()
  try {
    assert.is(await project.typecheck(), '')
    for (const [name] of views) assert.is((await server.get(`/show-${name}.action`)).status, 200, server.output())
  } finally {
    await server.stop()
  }
})
