import fc from 'fast-check'
import { assert, test } from '#test'
import { parseProperties } from './properties.js'

function parse(source) {
  const reported = []
  const entries = parseProperties(Buffer.from(source), 'f', ({ name, line, column }) =>
    reported.push(`${name} ${line}:${column}`),
  )
  return { entries, values: Object.fromEntries([...entries].map(([key, { text }]) => [key, text])), reported }
}

test('separators, comments, escapes and continuation lines are Java’s, whatever ends the lines', () => {
  const lines = [
    '# c \\',
    'a=1',
    '! c',
    ' b : 2 ',
    'c 3',
    'd',
    'e\\ f=\\u00e9\\t\\\\u',
    'g=one \\',
    '   two',
    'h\\',
    ' i=4',
  ]
  for (const end of ['\n', '\r\n', '\r']) {
    const { entries, values, reported } = parse(lines.join(end))
    assert.equal(values, { a: '1', b: '2 ', c: '3', d: '', 'e f': 'é\t\\u', g: 'one two', hi: '4' })
    assert.equal([entries.get('b').position, reported], [{ file: 'f', line: 4, column: 6 }, []])
  }
})

test('the file is UTF-8 if it can be, else ISO-8859-1', () => {
  assert.equal(parse('\uFEFFa=é').values, { a: 'é' })
  assert.equal(parse(Buffer.from('\uFEFFa=é', 'utf16le')).values, { a: 'é' })
  const { values, reported } = parse(Buffer.from('a=é', 'latin1'))
  assert.equal([values, reported], [{ a: 'é' }, ['assumed_encoding 1:3']])
})

test('another code page, or damaged UTF-8, is a warning', () => {
  assert.equal(parse(Buffer.from('613dd0f3e2e0', 'hex')).reported, ['undecodable_text 1:3'])
  const { values, reported } = parse(Buffer.concat([Buffer.from('a=é\nb='), Buffer.from([0xff])]))
  assert.equal([values.a, reported], ['é', ['undecodable_text 2:3']])
})

test('a broken escape and a key with two values are reported', () => {
  assert.equal(parse('dir=C:\\users').reported, ['malformed_escape 1:7'])
  const { values, reported } = parse('a=1\na=1\na=2')
  assert.equal([values, reported], [{ a: '2' }, ['duplicate_key 3:1']])
})

test('any input is read without a crash, and every value has a place', () => {
  const soup = fc.string({ unit: fc.constantFrom(...'ab=: \t\\u0#!\r\n\0é'), maxLength: 30 })
  fc.assert(
    fc.property(fc.oneof(soup, fc.uint8Array()), (source) =>
      [...parse(source).entries.values()].every(({ position }) => position.line >= 1 && position.column >= 1),
    ),
    { seed: 1, numRuns: 3000 },
  )
})
