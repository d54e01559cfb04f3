import { once } from 'node:events'
import { connect } from 'node:net'
import { join } from 'node:path'
import { assert, test } from '#test'
import { createProject, strutsXml } from '#test/project'
import { startServer, until } from '#test/server'

const project = createProject(
  {
    'src/struts.xml':
      strutsXml(`<constant name="gusset.limits.headerTime" value="1"/><constant name="gusset.limits.bodyTime" value="1"/>
    <constant name="gusset.logger" value="./parts.js#logger"/>
    <package name="p" namespace="/" extends="struts-default">
      <action name="*" class="./parts.js#Faults" method="{1}"><allowed-methods>regex:.*</allowed-methods></action>
    </package>`),
    'src/parts.ts': `import { subscribe } from 'node:diagnostics_channel'
    import { Readable } from 'node:stream'
    import type { ActionContext, Param } from 'gusset'
    import { pino } from 'pino'
    export const logger = pino({ base: { via: 'pino' } }, process.stdout)
    const events: string[] = []
    let open = 0
    const pause = (time: number) => new Promise((resume) => setTimeout(resume, time))
    const counted = (stream: Readable) => { open++; return stream.on('close', () => open--) }
    export class Pool { async destroy() { await pause(20); console.log('pool closed') } }
    export class Faults {
      text: Param<string> = ''
      constructor(readonly pool: Pool) {}
      ok({ response }: ActionContext) { response.end('ok') }
      state({ response }: ActionContext) { response.end(JSON.stringify({ open, events })) }
      who({ request, response, requestId }: ActionContext) { response.end([request.url.origin, request.remoteAddress, requestId].join(' ')) }
      throwNull(): void { throw null }
      throwBare(): void { const loop = Object.create(null); loop.self = loop; throw loop }
      async reject(): Promise<void> { throw Symbol('odd') }
      badStatus({ response }: ActionContext) { response.statusCode = 42 }
      badHeader({ response }: ActionContext) { response.setHeader('x-a', 'b\\r\\nx-c: d') }
      log({ log }: ActionContext) { log.info({ text: this.text }, 'said') }
      failsAtOnce({ response }: ActionContext) { response.send(counted(Readable.from((async function* () { throw new Error('no source') })()))) }
      failsLater({ response }: ActionContext) {
        response.send(counted(Readable.from((async function* () { yield 'start'; await pause(20); throw new Error('source broke') })())))
      }
      endless({ response }: ActionContext) { response.send(counted(Readable.from((function* () { for (;;) yield 'x'.repeat(65536) })()))) }
      silent({ response }: ActionContext) { response.send(counted(new Readable({ read() {} }))) }
      async slow({ response }: ActionContext) { console.log('slow started'); await pause(300); response.send(counted(Readable.from(['done']))) }
      async stuck() { console.log('stuck started'); await new Promise(() => {}) }
      listen() {
        for (const name of ['start', 'error', 'end']) {
          subscribe('gusset:request:' + name, (message) => events.push(name + ' ' + (message as ActionContext).request.path))
        }
      }
    }`,
  },
  { packages: ['pino'] },
)
let server
test.before(async () => (server = await project.serve()))
test.after(() => server.stop())
const another = (env) => startServer(join(project.dir, 'dist/server.js'), env)
const nothingIsOpen = () => until(async () => (await server.get('/state')).json().open === 0)

async function rawRequest(text) {
  const socket = connect(Number(new URL(server.url).port), '127.0.0.1').on('error', () => {})
  await once(socket, 'connect')
  socket.write(text)
  return socket
}

test('whatever is thrown is a 500', async () => {
  for (const path of ['/throwNull', '/throwBare', '/reject', '/badHeader', '/badStatus'])
    assert.is((await server.get(path)).status, 500, path)
})

test('a stream that fails at once gets an error page, and one that fails later a broken connection', async () => {
  assert.is((await server.get('/failsAtOnce')).status, 500)
  await assert.rejects(server.get('/failsLater'), /aborted/)
  await server.logged(/source broke/)
  await nothingIsOpen()
})

test('a client may leave at any stage', async () => {
  const head = 'HTTP/1.1\r\nHost: localhost\r\n'
  const form = 'Content-Type: application/x-www-form-urlencoded\r\nContent-Length: 100\r\n\r\ntext=a'
  for (const text of [
    'GET /ok HT',
    `POST /ok ${head}${form}`,
    `GET /slow ${head}\r\n`,
    `GET /silent ${head}\r\n`,
    `GET /endless ${head}\r\n`,
  ]) {
    const socket = await rawRequest(text)
    await new Promise((resume) => setTimeout(resume, 50))
    socket.destroy()
  }
  await new Promise((resume) => setTimeout(resume, 400))
  await nothingIsOpen()
  assert.is((await server.get('/ok')).text, 'ok')
})

test('a client that is too slow with its headers or its body is refused', async () => {
  const form =
    'POST /ok HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/x-www-form-urlencoded\r\nContent-Length: 9\r\n\r\na'
  const answers = await Promise.all(
    ['GET /ok HTTP/1.1\r\n', form].map(async (text) => String(await (await rawRequest(text)).toArray())),
  )
  for (const answer of answers) assert.match(answer, /^HTTP\/1.1 408/)
})

test("pino is the logger, and a request's text stays inside its entry", async () => {
  await server.get(`/log?text=${encodeURIComponent('a\n{"msg":"forged"}')}`)
  const entry = JSON.parse((await server.logged(/"said"/)).split('\n').find((line) => line.includes('"said"')))
  assert.equal([entry.via, entry.text, entry.requestId.length], ['pino', 'a\n{"msg":"forged"}', 36])
})

test('diagnostics channels tell of the start, the failure and the end', async () => {
  await server.get('/listen')
  await server.get('/throwNull')
  const { events } = (await server.get('/state')).json()
  assert.equal(
    events.filter((event) => event.endsWith('/throwNull')),
    ['start /throwNull', 'error /throwNull', 'end /throwNull'],
  )
})

test('X-Forwarded-* counts only as far as proxies are trusted', async () => {
  const headers = {
    host: 'inner.test',
    'x-forwarded-proto': 'https',
    'x-forwarded-host': 'shop.test',
    'x-forwarded-for': 'forged, 192.0.2.7',
    'x-request-id': 'abc',
  }
  assert.match((await server.get('/who', headers)).text, /^http:\/\/inner.test 127.0.0.1 [\w-]{36}$/)
  const proxied = await another({ GUSSET_TRUSTED_PROXIES: '1' })
  assert.is((await proxied.get('/who', headers)).text, 'https://shop.test 192.0.2.7 abc')
  await proxied.stop()
})

test('SIGTERM lets a request finish, then runs the destroy methods', async () => {
  const stopping = await another()
  const answer = stopping.get('/slow', { connection: 'keep-alive' })
  await stopping.logged(/slow started/)
  const status = stopping.stop()
  assert.equal([(await answer).text, await status], ['done', 0])
  assert.match(stopping.output(), 'pool closed')
})

test('a request that never ends does not outlast the deadline', async () => {
  const stopping = await another({ GUSSET_SHUTDOWN_TIMEOUT: '0.5' })
  const answer = stopping.get('/stuck').catch((error) => error.code)
  await stopping.logged(/stuck started/)
  assert.equal([await stopping.stop(), await answer], [1, 'ECONNRESET'])
  assert.match(stopping.output(), /at the deadline.*pool closed/s)
})

test('a busy port and a malformed one are named', async () => {
  await assert.rejects(another({ PORT: new URL(server.url).port }), /Port \d+ is in use/)
  await assert.rejects(another({ PORT: 'http' }), 'PORT has to be a number')
})
