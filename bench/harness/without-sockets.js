// Runs a built server with stand-ins for node:http, and prints what a request costs. A process of its own for each
// server keeps one's type feedback from slowing another.
import { EventEmitter } from 'node:events'
import http from 'node:http'
import { syncBuiltinESMExports } from 'node:module'
import { pathToFileURL } from 'node:url'

const { program, probes, expected, keepsCookie } = JSON.parse(process.argv[2])
const batchSize = 200

const listener = await new Promise((resolve) => {
  http.createServer = (_options, listener) => {
    resolve(listener)
    const server = Object.assign(new EventEmitter(), { listening: true, listen: () => server })
    return server
  }
  syncBuiltinESMExports()
  import(pathToFileURL(program).href)
})

const requests = probes.map(({ path, method = 'GET', headers, body }) => ({
  url: path,
  method,
  headers: { host: 'localhost', ...headers, ...(body && { 'content-length': `${body.length}` }) },
  body: body && Buffer.from(body),
}))

/** With its body buffered already, as that of a small request is. */
class Incoming {
  constructor({ url, method, headers, body }) {
    this.url = url
    this.method = method
    this.headers = headers
    this.body = body
    this.readableLength = body?.length ?? 0
  }

  read() {
    return this.body
  }

  resume() {}
}

let unanswered = 0
let onAnswered
let turn = 0

const outgoing = {
  shouldKeepAlive: true,
  writeHead(status, headers) {
    if (status !== 200) throw new Error(`The answer has the status ${status}.`)
    this.headers = headers
    return this
  },
  cork() {},
  uncork() {},
  write(body) {
    this.body = body
  },
  end() {
    if (--unanswered === 0) onAnswered()
  },
}

function send(count) {
  return new Promise((resolve) => {
    unanswered = count
    onAnswered = resolve
    for (let sent = 0; sent < count; sent++) listener(new Incoming(requests[turn++ % requests.length]), outgoing)
  })
}

async function sampleFor(milliseconds) {
  const samples = []
  for (const end = performance.now() + milliseconds; performance.now() < end; ) {
    const heap = process.memoryUsage().heapUsed
    const start = performance.now()
    await send(batchSize)
    const nanoseconds = ((performance.now() - start) * 1e6) / batchSize
    samples.push({ nanoseconds, bytes: (process.memoryUsage().heapUsed - heap) / batchSize })
  }
  return samples
}

await send(1)
if (keepsCookie) {
  requests[0].headers.cookie = outgoing.headers[outgoing.headers.indexOf('set-cookie') + 1].split(';')[0]
  await send(1)
}
if (!outgoing.body.includes(expected)) throw new Error(`The answer is ${outgoing.body}`)

await sampleFor(requests.length > 1 ? 4000 : 1000)
const samples = await sampleFor(1000)
const median = (values) => values.sort((a, b) => a - b)[values.length >> 1]
// The heap shrinks in a batch that the collector ran in, and tells nothing then.
const bytes = median(samples.map((sample) => sample.bytes).filter((growth) => growth > 0))
console.log(JSON.stringify({ nanoseconds: median(samples.map((sample) => sample.nanoseconds)), bytes }))
