import { assert, test } from '#test'
import { createProject, jsp } from '#test/project'
import { load } from './load.js'

const provider = (body) => ({
  'gusset.config.ts': `import { defineConfig } from 'gusset'\nexport default defineConfig((config) => {\n${body}\n})`,
})

test('an application with no XML is served, and its provider is typed', async () => {
  const project = createProject({
    'src/gusset.config.ts': `import { readFile } from 'node:fs/promises'
      import { defineConfig } from 'gusset'
      import { namespace } from './shop/paths.js'

      export default defineConfig(async (config) => {
        config.constant('struts.action.extension', 'do')
        const shop = config
          .package('shop', { namespace, extends: 'json-default', defaultInterceptor: 'stamped', globalExceptions: { 'java.lang.Exception': 'failed' }, globalResults: { failed: '/WEB-INF/failed.jsp' } })
          .interceptor('stamp', 'shop.Stamp', { label: 'plain' })
          .stack('stamped', [{ name: 'stamp', params: { label: 'stacked' } }, 'defaultStack'])
          .action('fail', { class: 'shop.Cart', method: 'fail' })
        for (const name of JSON.parse(await readFile(new URL('names.json', import.meta.url), 'utf8')) as string[]) {
          shop.action(name, { class: './shop/Cart.js#Cart', params: { owner: name }, results: { success: { type: 'json' } } })
        }
        // @ts-expect-error: there is no such option
        return () => shop.action('x', { clas: 'shop.Cart' })
      })`,
    'src/names.json': '["ann", "bob"]',
    'src/shop/paths.ts': `export const namespace = '/shop'`,
    'src/shop/Cart.ts': `import type { Param } from 'gusset'
      export class Cart {
        owner = ''
        count: Param<number> = 0
        execute() { return 'success' }
        fail(): string { throw new Error('no') }
      }`,
    'src/shop/Stamp.ts': `import type { ActionInvocation } from 'gusset'
      export class Stamp {
        label = ''
        intercept(invocation: ActionInvocation) {
          invocation.context.response.setHeader('x-stamp', this.label)
          return invocation.invoke()
        }
      }`,
    'webapp/WEB-INF/failed.jsp': jsp('failed'),
  })
  assert.equal(await project.diagnostics(), [])
  const server = await project.serve()
  try {
    const { json, headers } = await server.get('/shop/bob.do?count=2')
    assert.equal([json(), headers['x-stamp']], [{ owner: 'bob', count: 2 }, 'stacked'])
    assert.is((await server.get('/shop/fail.do')).text, 'failed')
  } finally {
    await server.stop()
  }
  assert.not.match(project.read('dist/server.js'), 'names.json')
  assert.is(await project.typecheck(), '')
})

test('what a provider imports is recorded, and packages are loaded by Node', async () => {
  const { inputs, actions, problems } = await load({
    'src/struts.properties': 'gusset.configProviders=./étc/my routes.js#routes',
    'étc/my routes.ts': `import name from 'words'\nimport { add } from './add.js'\nexport const routes = (config) => add(config, name)`,
    'étc/add.ts': `export const add = (config, name) =>\n  config.package('p').action(name)`,
    'node_modules/words/package.json': '{}',
    'node_modules/words/index.js': `module.exports = require('node:path').basename(__dirname)`,
  })
  assert.equal(
    [problems, inputs.filter((path) => path.endsWith('.ts')).sort()],
    [[], ['étc/add.ts', 'étc/my routes.ts']],
  )
  assert.equal(
    actions.map(({ name, position }) => [name, position]),
    [['words', { file: 'étc/add.ts', line: 2, column: 23 }]],
  )
})

test('--config may name a provider', async () => {
  const files = { 'other.ts': `export default (config) => config.package('p').action('other')`, ...provider('throw 1') }
  const { actions, problems } = await load(files, { config: 'other.ts' })
  assert.equal([actions.map(({ name }) => name), problems], [['other'], []])
})

const faults = [
  [
    'unknown_interceptor',
    4,
    'Did you mean "token"?',
    provider(`config.package('p')\n.action('a', { interceptors: ['tokn'] })`),
  ],
  ['invalid_option', 3, 'Did you mean "class"?', provider(`config.package('p').action('a', { clas: 'A' })`)],
  [
    'invalid_option',
    3,
    'Expected a string for "class"',
    provider(`config.package('p').action('a', { class: class {} })`),
  ],
  ['provider_failed', 4, 'RangeError: out', provider(`\nthrow new RangeError('out')`)],
  ['provider_failed', 1, 'just text', provider(`return Promise.reject('just text')`)],
  ['provider_failed', 3, 'Expected identifier', provider('const = 1')],
  ['provider_failed', 3, './gone.js', provider(`import('./gone.js')`)],
  ['provider_not_found', 1, 'default export', { 'gusset.config.ts': 'export default {}' }],
  [
    'provider_not_found',
    1,
    '"shop.Gone"',
    { 'src/struts.xml': '<struts/>', 'src/struts.properties': 'gusset.configProviders=shop.Gone' },
  ],
]
for (const [name, line, words, files] of faults) {
  test(`${name}: ${words}`, async () => {
    const { diagnostics } = await load(files)
    assert.equal(
      diagnostics.map((one) => [one.name, one.line]),
      [[name, line]],
    )
    assert.match(`${diagnostics[0].message} ${diagnostics[0].fix}`, words)
  })
}
