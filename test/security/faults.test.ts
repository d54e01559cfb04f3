import { execFileSync, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { readdirSync } from 'node:fs'
import { connect } from 'node:net'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { assert, test } from '#test'
import { createProject, temporaryFolder } from '#test/project'
import { startServer, until } from '#test/server'
import { application, constants } from './application.js'
import { byteByByte, form, headOf, json, multipart, sendThenRead, times } from './requests.js'

const project = createProject({
  ...application,
  'src/struts.properties': constants({ 'gusset.limits.headerTime': 2 }),
  'webapp/large.bin': Buffer.alloc(16 * 2 ** 20),
})
const uploads = temporaryFolder()
const start = () => startServer(join(project.dir, 'dist/server.js'), { TMPDIR: uploads }, ['--max-old-space-size=64'])
const noFileIsLeft = () => until(() => readdirSync(uploads).length === 0)
const withFile = (size) => multipart([['files', Buffer.alloc(size), 'a.bin']])

let server
test.before(async () => {
  await project.build()
  server = await start()
})
test.after(() => server.stop())

// Far more than the buffers of a connection hold.
const large = withFile(32 * 2 ** 20)
for (const connection of ['keep-alive', 'close']) {
  test(`a client that is still sending gets its refusal, with Connection: ${connection}`, async () => {
    const cases = [
      ['/upload', large, 200, 'exceeded allowed size limit'],
      ['/form', large, 413, 'exceeded allowed size limit'],
      ['/form', form(large.body), 413, 'gusset.limits.bodySize'],
      ['/form', json(large.body), 413, 'gusset.limits.bodySize'],
      ['/nowhere', large, 404, 'Not Found'],
    ]
    for (const [path, { headers, body }, status, reason] of cases) {
      const declared = [headOf(path, { ...headers, connection, 'content-length': body.length }), body]
      const inOneChunk = [
        `${headOf(path, { ...headers, connection, 'transfer-encoding': 'chunked' })}${body.length.toString(16)}\r\n`,
        body,
        '\r\n0\r\n\r\n',
      ]
      for (const pieces of [declared, inOneChunk]) {
        const answer = await sendThenRead(server.url, ...pieces)
        assert.equal([answer.status, answer.text.includes(reason)], [status, true], pieces[0])
      }
    }
    await noFileIsLeft()
  })
}

const hasPrlimit = spawnSync('prlimit', ['--version']).status === 0
test.needs('prlimit', hasPrlimit)('a disk that fills up is a 507, leaves no file, and is used again', async () => {
  const limitFiles = (size) => execFileSync('prlimit', [`--pid=${server.child.pid}`, `--fsize=${size}:`])
  const parts = [
    ['files', 'fits', 'a.txt'],
    ['files', Buffer.alloc(500_000), 'b.bin'],
  ]
  limitFiles(100_000)
  assert.is((await server.send('/upload', multipart(parts))).status, 507)
  assert.equal(readdirSync(uploads), [])
  await server.logged(/no room on the disk/)
  limitFiles('unlimited')
  assert.match((await server.send('/upload', multipart(parts))).text, 'Received b.bin of 500,000 bytes')
})

test('a log that cannot be written does not end the process', async () => {
  const unheard = await start()
  unheard.child.stdout.destroy()
  unheard.child.stderr.destroy()
  for (let round = 0; round < 3; round++) assert.is((await unheard.get('/fail')).status, 500)
  assert.is(await unheard.stop(), 0)
})

test('a connection that never sends anything is closed', async () => {
  const socket = connect(Number(new URL(server.url).port), '127.0.0.1').resume()
  await until(() => socket.closed)
})

test('headers beyond the limit of Node are refused', async () => {
  assert.is((await server.get('/form', { 'x-note': 'x'.repeat(20_000) })).status, 431)
})

test('a body in a million chunks takes no more memory than in one', async () => {
  const answer = await sendThenRead(server.url, byteByByte('/form', form(`text=${'x'.repeat(1_000_000)}`)))
  assert.match(answer.text, 'text 1000000,')
})

test('a large JSON body is measured for depth before it is parsed, and brackets in strings do not count', async () => {
  assert.match((await server.send('/form', json('['.repeat(2_000_000)))).text, 'gusset.limits.jsonDepth')
  const text = '\\"[{'.repeat(10_000)
  assert.match((await server.send('/form', json(JSON.stringify({ text })))).text, 'text 40000,')
})

test('short names cannot claim much memory through gaps in lists', async () => {
  const names = times(5000, (n) => `tree.c[${n % 250}].c[${Math.floor(n / 250)}]${'.c[255]'.repeat(10)}.name=x`)
  const gaps = times(10_000, () => `{"c":{"255":{"c":{"255":{"c":{"255":{}}}}}}}`)
  for (const message of [form(names.join('&')), json(`{"tree":{"c":[${gaps}]}}`)]) {
    const { status, text } = await server.send('/form', message)
    assert.equal([status, text.includes('gusset.limits.listIndex')], [400, true])
  }
})

test('SIGTERM lets an upload that is under way finish, and removes its file', async () => {
  const stopping = await start()
  const { headers, body } = withFile(200_000)
  const socket = connect(Number(new URL(stopping.url).port), '127.0.0.1')
  await noFileIsLeft()
  socket.write(headOf('/upload', { ...headers, 'content-length': body.length }))
  socket.write(body.subarray(0, 100_000))
  await until(() => readdirSync(uploads).length === 1)
  const status = stopping.stop()
  await stopping.logged(/Shutting down/)
  socket.write(body.subarray(100_000))
  assert.match(String(await socket.toArray()), 'Received a.bin of 200,000 bytes')
  assert.equal([await status, readdirSync(uploads)], [0, []])
})

test('a client that leaves with requests in its pipeline leaves no response open', async () => {
  const stopping = await startServer(join(project.dir, 'dist/server.js'), { GUSSET_SHUTDOWN_TIMEOUT: '10' })
  for (let round = 0; round < 40; round++) {
    const socket = connect(Number(new URL(stopping.url).port), '127.0.0.1')
    await once(socket, 'connect')
    socket.write('GET /large.bin HTTP/1.1\r\nHost: localhost\r\n\r\n'.repeat(3))
    // Before the files are open, before their first bytes, or in the middle of the first.
    await (round % 4 < 3 ? setTimeout(round % 4) : once(socket, 'readable'))
    socket.destroy()
  }
  await stopping.get('/form')
  // A response that was still open would hold the shutdown up until its deadline.
  assert.is(await stopping.stop(), 0)
})
