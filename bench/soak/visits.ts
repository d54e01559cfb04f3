import assert from 'node:assert/strict'
import { createHash, randomBytes, randomInt, randomUUID } from 'node:crypto'
import { multipart } from '../../test/binding/fakes.js'
import type { Answer, Client } from './client.js'

/** What the server sends as a download and as a static file, and what uploads are cut from. */
export const content = randomBytes(4 * 2 ** 20)

/** Every value is unique, so an answer that holds another request's data is a wrong one. */
const unique = (): string => `é${randomUUID()}`
const oneIn = (count: number): boolean => randomInt(count) === 0

function rangeOf(longest: number): [start: number, end: number] {
  const start = randomInt(content.length - longest)
  return [start, start + randomInt(1, longest)]
}

function expectPage({ status, text }: Answer, ...parts: string[]): void {
  assert.equal(status, 200)
  for (const part of parts) assert.ok(text.includes(part), `${part} is not in ${text}`)
}

async function form(client: Client): Promise<void> {
  const [name, city] = [unique(), unique()]
  // Invented locales and names would fill any cache that had no bound.
  const headers = { 'accept-language': ['en-US', 'de-DE,de;q=0.8', `en-x-${randomInt(1e8)}`][randomInt(3)] }
  const submit = (age: string): Promise<Answer> =>
    client.post('/profile', { name: `<${name}`, age, 'addresses[0].city': city, [unique()]: '' }, headers)
  expectPage(await submit('7'), `&lt;${name} is too young`)
  expectPage(await submit(city), `value="${city}"`, 'Invalid field value')
  const saved = await submit('30')
  expectPage(saved, `<h1>&lt;${name}</h1>`, `<p>${city};</p>`)
  assert.doesNotMatch(saved.text, /errorMessage/)
}

async function json(client: Client): Promise<void> {
  const profile = { name: unique(), age: randomInt(18, 99), addresses: [{ city: unique() }] }
  const headers = { 'content-type': 'application/json' }
  const answer = await client.send('/echo', { method: 'POST', headers, body: JSON.stringify(profile) })
  assert.deepEqual(JSON.parse(answer.text), profile)
}

// Sessions are left to expire by the clock, so that their number does not follow the rate. They are large, so that
// memory would grow visibly if they stayed.
let nextAbandonment = 0

async function session(client: Client): Promise<void> {
  const items = [unique(), unique()]
  client.cookie = ''
  for (const item of items) assert.equal((await client.post('/add', { item })).headers.location, '/cart.action')
  const anonymous = client.cookie
  await client.post('/signIn', {})
  assert.notEqual(client.cookie, anonymous)

  const cart = await client.send('/cart')
  expectPage(cart, `<p>${items.join(';')};</p>`)
  const order = { 'struts.token.name': 'token', token: /name="token" value="([^"]+)/.exec(cart.text)?.[1] ?? '' }
  const answers = await Promise.all([client.post('/order', order), client.post('/order', order)])
  assert.deepEqual(answers.map(({ status }) => status).sort(), [200, 409])

  if (performance.now() < nextAbandonment)
    assert.deepEqual(JSON.parse((await client.post('/signOut', {})).text).items, [])
  else {
    nextAbandonment = performance.now() + 3000
    assert.equal((await client.post('/add', { item: 'x'.repeat(20_000) })).status, 302)
  }
  client.cookie = ''
}

async function upload(client: Client): Promise<void> {
  const caption = unique()
  const files = [100_000, 2000].map((size) => ({ name: unique(), bytes: content.subarray(...rangeOf(size)) }))
  const parts = [['caption', caption], ...files.map(({ name, bytes }) => ['files', bytes, name])]
  const answer = JSON.parse((await client.send('/upload', multipart(parts))).text)
  const sent = files.map(({ name, bytes }) => `${name} ${createHash('sha1').update(bytes).digest('hex')}`)
  assert.deepEqual([answer.caption, answer.received], [caption, sent])
}

async function download(client: Client): Promise<void> {
  const [start, end] = rangeOf(150_000)
  const { bytes } = oneIn(2)
    ? await client.send(`/download?start=${start}&end=${end}`)
    : await client.send('/content.bin', { headers: { range: `bytes=${start}-${end}` } })
  assert.ok(bytes.equals(content.subarray(start, end + 1)), `Bytes ${start} to ${end} came back changed.`)
}

async function fault(client: Client): Promise<void> {
  const withFile = (size: number) => multipart([['files', content.subarray(0, size), 'a.bin']])
  const small = withFile(5000)
  const chunked = { ...small.headers, 'transfer-encoding': 'chunked' }
  const faults: [number, () => Promise<Answer>][] = [
    [404, () => client.send(`/${randomUUID()}`)],
    [400, () => client.send('/%E0%A4%A')],
    [400, () => client.send('/upload', { ...small, body: small.body.subarray(0, 4000) })],
    [422, () => client.send('/upload', { ...withFile(500_000), headers: chunked })],
    [500, () => client.send('/failure', small)],
  ]
  const [status, send] = faults[randomInt(faults.length + 1)] ?? []
  if (send) assert.equal((await send()).status, status)
  else await assert.rejects(client.send('/brokenDownload'), { code: 'ECONNRESET' })
}

/** Leaves in the headers, in a form, in an upload, during the action, or during the response. */
function abort(client: Client): Promise<void> {
  const get = (path: string): string => `GET ${path} HTTP/1.1\r\nHost: soak\r\n\r\n`
  const post = (path: string, type: string): string =>
    `POST ${path} HTTP/1.1\r\nHost: soak\r\nContent-Type: ${type}\r\nContent-Length: 300000\r\n\r\n`
  const file = '--b\r\nContent-Disposition: form-data; name="files"; filename="a.bin"\r\n\r\n'
  const requests = [
    get('/cart').slice(0, 20),
    `${post('/profile', 'application/x-www-form-urlencoded')}name=a`,
    `${post('/echo', 'application/json')}{"name":`,
    post('/upload', 'multipart/form-data; boundary=b') + file + 'x'.repeat(randomInt(100_000)),
    get('/slowDownload?end=100000'),
    get(`/download?end=${content.length}`),
    get('/content.bin'),
    // The second waits for a response that is never read.
    get('/content.bin') + get('/download?end=100000'),
  ]
  return client.leave(requests[randomInt(requests.length)] ?? '', randomInt(20), oneIn(2))
}

/** Each throws at a wrong answer. */
export const visits = { form, json, session, upload, download, fault, abort }
