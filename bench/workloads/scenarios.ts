import type { Scenario } from '../harness/field.js'

export const json: Scenario = {
  name: 'json',
  title: 'GET, two typed parameters, JSON',
  app: 'json',
  probe: { path: '/greet?id=42&name=Ann' },
  expected: '{"id":42,"name":"Ann","greeting":"Hello, Ann"}',
  refusals: [[{ path: '/greet?id=many&name=Ann' }, 400]],
}

const fields = { name: "Ann O'Neil", email: 'ann@example.com', age: '34', city: 'San Diego', zip: '92101' }
const wrongFields = [{ name: 'n'.repeat(41) }, { email: 'ann' }, { age: '17' }, { city: '' }, { zip: '9210' }]
const formHeaders = { 'content-type': 'application/x-www-form-urlencoded' }
const encode = (changes: object = {}): string => new URLSearchParams({ ...fields, ...changes }).toString()

export const form: Scenario = {
  name: 'form',
  title: 'POST, five validated fields, HTML',
  app: 'form',
  probe: { path: '/signup', method: 'POST', headers: formHeaders, body: encode() },
  expected: '<h1>Welcome, Ann O&#39;Neil</h1>',
  refusals: [
    ...wrongFields.map((wrong) => [{ body: encode(wrong) }, 400] as const),
    [{ headers: { ...formHeaders, 'sec-fetch-site': 'cross-site' } }, 403],
  ],
}

export const interceptors: Scenario = {
  name: 'interceptors',
  title: 'Five async interceptors',
  app: 'interceptors',
  probe: { path: '/hello' },
  expected: '{"layers":5}',
}

export const session: Scenario = {
  name: 'session',
  title: 'Session read and write',
  app: 'session',
  probe: { path: '/visit' },
  expected: '{"visits":2}',
  peers: ['Fastify'],
  keepsCookie: true,
}

export const list: Scenario = {
  name: 'list',
  title: '100 objects as JSON',
  app: 'orders',
  probe: { path: '/list' },
  expected: '"email":"customer99@example.com"',
}

export const page: Scenario = {
  name: 'page',
  title: 'A page of 100 rows',
  app: 'orders',
  probe: { path: '/page' },
  expected: '<td>Ring twice &amp; wait at the &lt;side&gt; door</td>',
}
