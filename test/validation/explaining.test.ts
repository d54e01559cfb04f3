import { join } from 'node:path'
import { assert, test } from '#test'
import { startServer } from '#test/server'
import { Compiler } from '../../generator/compiler.js'
import { produce } from '../../generator/output/produce.js'
import { resolveOptions } from '../../generator/project/options.js'
import { validatorsOf } from '../../generator/validation/index.js'
import { action, application, field, ref, validators } from './application.js'

const { project } = application({
  constants: { 'struts.validators.skipValidatorsOnConversionError': 'true' },
  actions: [
    action('save', 'Form', '', 'save'),
    action('cancel', 'Form', '', 'cancel'),
    action('unchecked', 'Form', ref('basicStack')),
    action('quiet', 'Quiet', ref('workflow')),
    action('helped', 'Helped', ref('workflow')),
  ],
  imports: 'type Int',
  preamble: "import { z } from 'zod'\nimport { spoil } from './spoil.js'",
  classes: {
    Form: `{
      static schema = z.object({ note: z.string().max(9, 'long') })
      count: Param<Int | null> = null
      note: Param<string> = ''
      validateSave() {}
      save() { return 'success' }
      cancel() { return 'success' }
    }`,
    Quiet: "{ name = ''; override execute() { return this.name ? 'input' : 'success' } }",
    Helped: '{ spoilt = spoil(this) }',
  },
  files: {
    'src/app/spoil.ts': `import type { ValidationAware } from 'gusset'
      export function spoil(action: ValidationAware): boolean { action.addActionError('spoilt'); return true }`,
    'src/app/Form-validation.xml': validators(
      field('count', 'required', 'none'),
      field('count', 'int', 'low', { min: '1' }),
    ),
  },
})

let development: Awaited<ReturnType<typeof produce>>
let server: Awaited<ReturnType<typeof startServer>>
test.before(async () => {
  const compiler = new Compiler(resolveOptions({ dir: project.dir }).layout)
  development = await produce(compiler, { strict: false, bundles: true, isDev: true })
  server = await startServer(join(project.dir, 'dist/server.js'))
})
test.after(() => server.stop())

test('validatorsOf lists what runs, in order and with its place', () => {
  const { build } = development
  const listed = (name: string) =>
    validatorsOf(build, build.routes.find({ namespace: '/', name })).map(({ kind, name, field, params, position }) => [
      `${kind} ${name} ${field ?? ''} ${position.file}`,
      params,
    ])
  assert.equal(listed('save'), [
    ['rule required count src/app/Form-validation.xml', {}],
    ['rule int count src/app/Form-validation.xml', { min: '1' }],
    ['schema schema  src/app/Form.ts', {}],
    ['method validateSave  src/app/Form.ts', {}],
  ])
  assert.equal([listed('cancel'), listed('unchecked')], [[], []])
})

test('a field that did not convert can be spared its other rules', async () => {
  assert.equal((await server.get('/save?count=x')).json().errors, ['count: Invalid field value for field "count".'])
  assert.equal((await server.get('/save')).json().errors, ['count: none'])
})

test('a zod schema with no asynchronous check makes no promise', () => {
  assert.match(development.modules.get('actions/app.ts'), /^ +checkSchemaNow\(action, Form\.schema/m)
})

test('workflow is left out only where the class cannot have added an error', async () => {
  assert.is((await server.get('/helped')).json().code, 'input')
  assert.not.match(/function quiet\(.*?\n}/s.exec(development.modules.get('actions/app.ts'))[0], 'hasErrors')
})

test('in development, the debug parameter shows the action as text', async () => {
  for (const [mode, type] of Object.entries({ xml: 'text/xml', browser: 'text/html' })) {
    const { headers, text } = await server.get(`/save?count=2&note=%3Cb%3E&debug=${mode}`)
    assert.match(headers['content-type'], type)
    assert.match(text, "count: 2, note: '&#60;b&#62;'")
  }
  assert.is((await server.get('/save?count=2&debug=command&expression=1')).status, 400)
})
