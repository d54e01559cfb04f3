// Each limit, at its value and one past it, for every kind of body and in every host.

import { assert, test } from '#test'
import { importBundled } from '#test/import-bundled'
import { createProject } from '#test/project'
import { httpClient } from '#test/server'
import { hosts } from '../dispatchers/hosts.js'
import { application, constants } from './application.js'
import { chunked, form, json, multipart, times } from './requests.js'

const limits = {
  bodySize: 3000,
  parameters: 6,
  nameLength: 30,
  parameterDepth: 4,
  listIndex: 3,
  jsonDepth: 3,
  multipartParts: 8,
  chainLength: 5,
  sessionSize: 500,
}
const properties = constants(
  Object.fromEntries(Object.entries(limits).map(([name, n]) => [`gusset.limits.${name}`, n])),
)
const withoutUploads = { 'src/app/Upload.ts': "export { Form as Upload } from './Form.js'" }

const encoded = (pairs) => form(String(new URLSearchParams(pairs)))
const padded = (start, size, end = '') => start + 'x'.repeat(size - start.length - end.length) + end
const tags = (count) => times(count, (n) => ['tags', `${n}`])
const named = (length) => [['n'.repeat(length), 'x']]
const nested = (depth) => [[`tree${'.c'.repeat(depth)}`, 'x']]
const inQuery = (pairs) => [`/form?${new URLSearchParams(pairs)}`]
const inEachEncoding = (limit, make) => [
  [limit, 400, (n) => inQuery(make(n))],
  [limit, 400, (n) => ['/form', encoded(make(n))]],
  [limit, 400, (n) => ['/form', multipart(make(n))]],
]

/** The limit, the status past it, and a request of a given size. */
const cases = [
  ['bodySize', 413, (n) => ['/form', form(padded('text=', n))]],
  ['bodySize', 413, (n) => ['/form', chunked(form(padded('text=', n)))]],
  ['bodySize', 413, (n) => ['/form', json(padded('{"text":"', n, '"}'))]],
  ['bodySize', 413, (n) => ['/form', chunked(json(padded('{"text":"', n, '"}')))]],
  ['bodySize', 413, (n) => ['/form', multipart([['text', 'x'.repeat(n > limits.bodySize ? n : n - 100)]])]],
  ...inEachEncoding('parameters', tags),
  ['parameters', 400, (n) => inQuery(times(n, () => ['', 'without a name']))],
  ['parameters', 400, (n) => [...inQuery(tags(3)), encoded(tags(n - 3))]],
  ['parameters', 400, (n) => [...inQuery(tags(3)), multipart(tags(n - 3))]],
  ...inEachEncoding('nameLength', named),
  ['nameLength', 400, (n) => ['/form', json(JSON.stringify(Object.fromEntries(named(n))))]],
  ...inEachEncoding('parameterDepth', nested),
  ['jsonDepth', 400, (n) => ['/form', json(`${'{"a":'.repeat(n)}1${'}'.repeat(n)}`)]],
  ['multipartParts', 413, (n) => ['/upload', multipart(times(n, () => ['files', 'x', 'a.txt']))]],
  ['sessionSize', 413, (n) => ['/keep', encoded({ text: 'x'.repeat(n > limits.sessionSize ? n : n - 100) })]],
]
const fileCases = [
  ['nameLength', 400, (n) => ['/upload', multipart([[...named(n)[0], 'a.txt']])]],
  ['parameterDepth', 400, (n) => ['/upload', multipart([[...nested(n)[0], 'a.txt']])]],
]

async function loadApp(changes = {}) {
  const project = createProject({ ...application, ...changes, 'src/struts.properties': properties })
  await project.generate()
  return (await importBundled(project, "export * from './generated/app.js'")).app
}

async function checkLimits(starting, cases) {
  const host = await starting
  const client = httpClient(host.url)
  try {
    for (const [name, status, make] of cases) {
      const [within, past] = [await client.send(...make(limits[name])), await client.send(...make(limits[name] + 1))]
      const found = [within.status, past.status, past.text.includes(`gusset.limits.${name}`)]
      assert.equal(found, [200, status, true], `${name}: ${JSON.stringify(make(limits[name])).slice(0, 200)}`)
    }
    assert.match((await client.get('/form?tree.c[3].name=x')).text, 'branches 4')
    assert.match((await client.get('/form?tree.c[4].name=x')).text, 'branches 0')
    assert.equal([(await client.get('/link4')).status, (await client.get('/link5')).status], [200, 500])
  } finally {
    await host.close()
  }
}

let app
test.before(async () => (app = await loadApp()))
test.after(() => app.stop())

for (const [name, mount] of Object.entries(hosts)) {
  test(`the limits hold in ${name}`, () => checkLimits(mount(app), [...cases, ...fileCases]))
}

for (const name of ['Express', 'Hono']) {
  // The size of such a body is the host's to limit.
  const ours = cases.filter(([limit]) => limit !== 'bodySize')
  test(`the limits hold for a body that ${name} has parsed`, () => checkLimits(hosts[name](app, '', true), ours))
}

test('the limits hold where no action takes files', async () => {
  const textOnly = await loadApp(withoutUploads)
  await checkLimits(hosts['node:http'](textOnly), cases)
  await textOnly.stop()
})

test('an upload that the host has parsed is an error, not a form without its file', async () => {
  const request = new Request('http://localhost/upload', multipart([['files', 'x', 'a.txt']]))
  const body = Object.fromEntries(await request.formData())
  assert.is((await app.fetch(request, { body })).status, 500)
})
