import { Readable } from 'node:stream'
import fc from 'fast-check'
import { assert, test } from '#test'
import { multipart } from '../../test/binding/fakes.js'
import { namesOf } from './parts.js'
import { splitParts } from './split.js'

async function partsOf(body, size) {
  const chunks = Array.from({ length: Math.ceil(body.length / size) }, (_, at) =>
    body.subarray(at * size, (at + 1) * size),
  )
  const parts: string[][] = []
  for await (const piece of splitParts(Readable.from(chunks), 'XyZ')) {
    if (piece instanceof Buffer) parts.at(-1)[1] += piece.toString()
    else parts.push([namesOf(piece, 'UTF-8').name, ''])
  }
  return parts
}

test('content survives wherever the chunks end', async () => {
  const content = fc.string({ unit: fc.constantFrom('\r', '\n', '\r\n', '-', '--Xy', '\r\n--X', 'a'), maxLength: 12 })
  const parts = fc.array(fc.tuple(fc.constantFrom('a', 'b'), content), { maxLength: 4 })
  const property = fc.asyncProperty(parts, fc.integer({ min: 1, max: 90 }), async (expected, size) => {
    assert.equal(await partsOf(multipart(expected).body, size), expected)
  })
  await fc.assert(property, { seed: 7, numRuns: 1000 })
})

test('a body cut anywhere is refused', async () => {
  const { body } = multipart([
    ['a', 'one'],
    ['b', 'two', 'b.txt'],
  ])
  for (let length = 0; length < body.length - 2; length++) {
    await assert.rejects(partsOf(body.subarray(0, length), 16), 'malformed or cut short')
  }
})

test('any bytes give parts or a refusal', async () => {
  const unit = fc.constantFrom(
    '\r\n',
    '--XyZ',
    '\r\n--XyZ',
    '--',
    '-',
    'a',
    'Content-Disposition: form-data; name="a"\r\n\r\n',
  )
  const property = fc.asyncProperty(
    fc.string({ unit, maxLength: 14 }),
    fc.integer({ min: 1, max: 200 }),
    async (text, size) => {
      const outcome = await partsOf(Buffer.from(text), size).catch((error) => error)
      assert.ok(Array.isArray(outcome) || outcome.status === 400, String(outcome))
    },
  )
  await fc.assert(property, { seed: 7, numRuns: 2000 })
})

test('a file keeps its name and loses its folders', () => {
  const nameOf = (rest, charset = 'UTF-8') =>
    namesOf({ disposition: `form-data; name="f"; ${rest}`, contentType: undefined }, charset).fileName
  assert.is(nameOf('filename="C:\\docs\\a;b.txt"'), 'a;b.txt')
  assert.is(nameOf('filename="../.."'), 'file')
  assert.is(nameOf('filename="say %22hi%22 \\"x\\".txt"'), 'say "hi" "x".txt')
  assert.is(nameOf(`filename="_.txt"; filename*=UTF-8''%E4%B8%AD.txt`), '中.txt')
  assert.is(nameOf('filename="\xd6\xd0\xd5\x5c.txt"', 'GBK'), '中誠.txt')
})
