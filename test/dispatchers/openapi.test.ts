import { Validator } from '@seriousme/openapi-schema-validator'
import { Ajv2020 } from 'ajv/dist/2020.js'
import { assert, test } from '#test'
import { conformanceProject } from '#test/conformance'
import { createProject, runCli } from '#test/project'
import { shop } from './shop.js'

async function validDocument({ dir }) {
  const { stdout, status } = await runCli('routes', dir, '--openapi')
  assert.is(status, 0)
  assert.equal(await new Validator().validate(JSON.parse(stdout)), { valid: true })
  return JSON.parse(stdout)
}

const project = createProject(shop)
let document
test.before(async () => (document = await validDocument(project)))

test('only JSON and remote actions are in it', () => {
  const paths = [
    '/broken.call',
    '/guarded.call',
    '/search.action',
    '/search.call',
    '/slow.call',
    '/visit.action',
    '/visit.call',
  ]
  assert.equal(Object.keys(document.paths).sort(), paths)
})

test('parameters come from the types and the validators', () => {
  const byName = Object.fromEntries(
    document.paths['/search.action'].get.parameters.map(({ name, required, schema }) => [
      name,
      { required, ...schema },
    ]),
  )
  assert.equal(byName.query, { required: true, type: 'string', minLength: 1, maxLength: 40 })
  assert.equal(byName.page, { required: false, type: 'integer', format: 'int32', minimum: 1 })
  assert.equal([byName.sort.enum.sort(), byName.found], [['name', 'price'], undefined])
  assert.ok(document.paths['/visit.action'].post.requestBody.content['multipart/form-data'].schema.properties.photo)
})

test('what the server sends fits the schemas, and something else does not', async () => {
  const server = await project.serve()
  const fits = ({ responses }, value) => {
    const schema = { ...responses[200].content['application/json'].schema, components: document.components }
    return new Ajv2020({ strict: false, validateFormats: false }).validate(schema, value)
  }
  try {
    const form = { query: 'tea', since: '2020-01-01', price: '1.50' }
    const [plain, remote] = [
      await server.post('/search.action', form),
      await server.post('/search.call', form, { 'x-gusset-call': '1' }),
    ]
    assert.ok(fits(document.paths['/search.action'].post, plain.json()), plain.text)
    assert.ok(fits(document.paths['/search.call'].post, remote.json()), remote.text)
    assert.not.ok(fits(document.paths['/search.action'].post, { ...plain.json(), found: [{ name: 1 }] }))
  } finally {
    await server.stop()
  }
})

test('the documents of the conformance apps are valid', async () => {
  for (const app of ['binding', 'results'])
    assert.ok(Object.keys((await validDocument(conformanceProject(app))).paths).length > 5)
})
