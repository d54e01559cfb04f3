import { once } from 'node:events'
import { Readable } from 'node:stream'
import { assert, test } from '#test'
import { fakeExchange, multipart } from '../../test/binding/fakes.js'
import { readTextMultipart } from '../uploads/text-only.js'
import { formReader } from './body.js'
import { defaultBindingLimits } from './limits.js'
import { adoptBody } from './parsed-form.js'

const readBody = formReader(readTextMultipart)
const form = 'application/x-www-form-urlencoded'

async function read({
  body = '' as string | Buffer,
  headers = {},
  definition = {},
  parsedBody = undefined as unknown,
}) {
  const exchange = fakeExchange({
    definition,
    headers: { 'content-type': form, ...headers },
    chunks: [Buffer.from(body)],
  })
  adoptBody(exchange, parsedBody)
  await readBody(exchange)
  return Object.fromEntries(exchange.parameters)
}

test('the charset is that of the header, then UTF-8 for a script, then the constant', async () => {
  const definition = { requestEncoding: 'GBK' }
  assert.equal(await read({ body: 'a=%C4%A3', definition }), { a: ['模'] })
  assert.equal(await read({ body: 'a=%C4%A3', definition, headers: { 'x-requested-with': 'XMLHttpRequest' } }), {
    a: ['ģ'],
  })
  assert.equal(
    await read({ body: 'a=%E9', definition, headers: { 'content-type': `${form}; charset="ISO-8859-1"` } }),
    { a: ['é'] },
  )
  assert.equal(await read({ ...multipart([['a', Buffer.from('d6d0', 'hex')]]), definition }), { a: ['中'] })
  assert.equal(await read({ body: 'a=é' }), { a: ['é'] })
})

test('a body that cannot be read is refused with the cause', async () => {
  await assert.rejects(read({ body: 'a=1', headers: { 'content-type': `${form};charset=klingon` } }), 'charset')
  await assert.rejects(read({ headers: { 'content-encoding': 'gzip' } }), 'compressed')
  await assert.rejects(read({ body: 'a=%E9' }), 'not UTF-8 text')
  await assert.rejects(read({ headers: { 'content-type': 'multipart/form-data' } }), 'no boundary')
})

test('a body is read whole whether it is buffered, half there, or watched by another listener', async () => {
  for (const [early, late, isWatched] of [
    ['a=12', '', false],
    ['a=', '12', false],
    ['a=12', '', true],
  ] as const) {
    const headers = { 'content-type': form, 'content-length': '4' }
    const incoming = Object.assign(new Readable({ read() {} }), { headers })
    const exchange = Object.assign(fakeExchange(), { incoming })
    const reading = readBody(exchange)
    if (isWatched) incoming.on('data', () => {})
    incoming.push(early)
    setImmediate(() => [late, null].map((chunk) => incoming.push(chunk)))
    await Promise.all([reading, once(incoming, 'end')])
    assert.is(exchange.parameters.get('a'), '12')
  }
})

test('a body of undeclared length is cut off at the limit', async () => {
  const definition = { bindingLimits: { ...defaultBindingLimits, bodySize: 5 } }
  assert.equal(await read({ body: 'a=123', definition }), { a: ['123'] })
  await assert.rejects(read({ body: 'a=1234', definition }), (error) => error.status === 413)
})

test('a multipart body cut anywhere is refused', async () => {
  const { headers, body } = multipart([
    ['a', 'one'],
    ['b', 'two', 'b.txt'],
  ])
  assert.equal(await read({ headers, body }), { a: ['one'] })
  for (let length = 0; length < body.length - 2; length++) {
    await assert.rejects(read({ headers, body: body.subarray(0, length) }), 'malformed or cut short')
  }
})

test('the parts of a multipart body are counted', async () => {
  const definition = { bindingLimits: { ...defaultBindingLimits, multipartParts: 2 } }
  await assert.rejects(read({ ...multipart(Array(3).fill(['a', '', ''])), definition }), 'gusset.limits.multipartParts')
})

test('a body that the host has read binds from what it left', async () => {
  assert.equal(await read({ parsedBody: 'a=é' }), { a: ['é'] })
  assert.equal(await read({ parsedBody: Buffer.from('a=1&a=2') }), { a: ['1', '2'] })
  const { headers, body } = multipart([['a', '1']])
  assert.equal(await read({ headers, parsedBody: body }), { a: ['1'] })
  const parsedBody = {
    'a.b': '1',
    tags: ['x', 'y'],
    people: [{ name: 'Ann' }],
    labels: { "'en'": 'Hi', 'en-GB': 'Hello' },
  }
  assert.equal(await read({ parsedBody }), {
    'a.b': ['1'],
    tags: ['x', 'y'],
    'people[0].name': ['Ann'],
    "labels['en']": ['Hi'],
    "labels['en-GB']": ['Hello'],
  })
})
