import assert from 'node:assert/strict'
import { join } from 'node:path'
import { createProject } from '../../../test/harness/project.js'
import { startServer } from '../../../test/harness/server.js'
import { application, constants } from '../../../test/security/application.js'
import { chunked, form, json, multipart, times } from '../../../test/security/requests.js'
import { type Cost, checkGrowth, checkRefusal, costOf, measuresGrowth } from './report.js'

// As before Struts 6, so that Gusset's own limits are the ones that are met.
const properties = constants({ 'struts.multipart.maxParameterCount': -1, 'struts.multipart.maxStringLength': -1 })
const project = createProject({ ...application, 'src/struts.properties': properties })
await project.build()
const meter = new URL('meter.js', import.meta.url).href
const server = await startServer(join(project.dir, 'dist/server.js'), {}, [
  '--max-old-space-size=96',
  '--import',
  meter,
])

let readings = 0
async function readServer(): Promise<Cost> {
  const pattern = new RegExp(`reading ${++readings} (.*)\n`)
  server.child.kill('SIGUSR2')
  return JSON.parse(pattern.exec(await server.logged(pattern))?.[1] ?? '')
}

const pairs = (count: number, make: (index: number) => string) => form(times(count, make).join('&'))
const files = (count: number, size: number) => multipart(times(count, () => ['files', Buffer.alloc(size), 'a.bin']))
const fields = (count: number) => multipart(times(count, (n) => ['tags', `${n}`]))
const branches = (count: number) => json(JSON.stringify({ tree: { c: times(count, (n) => ({ name: `${n}` })) } }))

if (measuresGrowth) console.log('Requests below the limits')
const growing: [name: string, size: number, make: (size: number) => object, path?: string][] = [
  ['bytes of escaped text', 200_000, (size) => form(`text=${'%C3%A9'.repeat(size / 6)}`)],
  ['values of a set', 500, (size) => pairs(size, (n) => `tags=${n}`)],
  ['indexes of a set', 500, (size) => pairs(size, (n) => `tags[${n}]=${n}`)],
  ['keys of a map', 500, (size) => pairs(size, (n) => `notes['k${n}']=x`)],
  ['rows of a list', 500, (size) => pairs(size, (n) => `tree.c[${n}].name=x`)],
  ['values that do not convert', 500, (size) => pairs(size, (n) => `tree.c[${n}]=x`)],
  ['checkboxes', 500, (size) => pairs(size, (n) => `__checkbox_notes['k${n}']=true`)],
  ['objects in JSON', 1000, branches],
  ['multipart fields', 500, fields],
  ['files', 20, (size) => files(size, 100), '/upload'],
  ['bytes of a file', 200_000, (size) => files(1, size), '/upload'],
  ['bytes in a session', 100_000, (size) => form(`text=${'x'.repeat(size)}`), '/keep'],
]
for (const [name, usualSize, make, path = '/form'] of measuresGrowth ? growing : []) {
  await checkGrowth(name, usualSize, (size) => {
    const message = make(size)
    return costOf(readServer, async () => assert.equal((await server.send(path, message)).status, 200), 4)
  })
}

console.log('\nRequests past the limits, to a server with 96 MB of heap')
const huge = Buffer.alloc(200 * 2 ** 20, 'x')
const million = 1_000_000
const gaps = (n: number): string => `tree.c[${n % 250}].c[${Math.floor(n / 250)}]${'.c[255]'.repeat(10)}.name=x`
const refused: [name: string, expected: string, make: () => object, path?: string][] = [
  ['a form of 200 MB', 'bodySize', () => form(huge)],
  ['200 MB of JSON, of undeclared length', 'bodySize', () => chunked(json(huge))],
  ['a file of 200 MB, of undeclared length', 'size limit', () => chunked(files(1, huge.length)), '/upload'],
  ['a million parameters', 'parameters', () => form('a&'.repeat(million))],
  ['600,000 broken escapes without a name', 'parameters', () => form('=%&'.repeat(600_000))],
  ['a name of two million characters', 'nameLength', () => form('n'.repeat(2 * million))],
  ['a name of 490 steps', 'parameterDepth', () => form(`tree${'.c'.repeat(490)}=x`)],
  ['50,000 gaps of 255 elements', 'listIndex', () => pairs(5000, gaps)],
  ['JSON a million deep', 'jsonDepth', () => json(`{"a":${'['.repeat(million)}${']'.repeat(million)}}`)],
  ['a JSON array of 600,000 objects', 'maxElements', () => json(`{"a":[${'{},'.repeat(600_000)}{}]}`)],
  ['30,000 multipart fields', 'multipartParts', () => fields(30_000)],
  ['10,000 files', 'number of files', () => files(10_000, 1), '/upload'],
  ['two million bytes in a session', 'sessionSize', () => form(`text=${'x'.repeat(2 * million)}`), '/keep'],
]
for (const [name, expected, make, path = '/form'] of refused) {
  const message = make()
  let answer = ''
  const cost = await costOf(readServer, async () => (answer = (await server.send(path, message)).text))
  checkRefusal(name, answer, expected, cost)
}
assert.equal((await server.get('/form')).status, 200)
assert.equal(await server.stop(), 0)
