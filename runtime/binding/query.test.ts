import fc from 'fast-check'
import { assert, test } from '#test'
import { fakeExchange } from '../../test/binding/fakes.js'
import { BadRequestError } from '../http/errors.js'
import { ideographsBehind } from './charset.js'
import { defaultBindingLimits } from './limits.js'
import { parsePath } from './path.js'
import { parseQuery } from './query.js'

const seeded = { seed: 3, numRuns: 500 }
const parse = (query, definition = {}) => [...parseQuery(fakeExchange({ query, definition }))]

function grouped(pairs) {
  const groups = new Map()
  for (const [name, value] of pairs) if (name) groups.set(name, [...(groups.get(name) ?? []), value])
  return [...groups]
}

test('whatever a browser encodes comes back as it was', () => {
  const text = fc.string({ unit: 'binary' })
  const property = fc.property(fc.array(fc.tuple(text, text)), (pairs) => {
    assert.equal(parse(new URLSearchParams(pairs).toString()), grouped(pairs))
  })
  fc.assert(property, seeded)
})

test('any text is read as the URL standard reads it, or refused where that would lose bytes', () => {
  const unit = fc.constantFrom('&', '=', '%', '+', 'a', '2', 'F', '%41', '%C3', '%A9', '%2', ';')
  const property = fc.property(fc.string({ unit, maxLength: 20 }), (query) => {
    const standard = [...new URLSearchParams(query)]
    if (standard.flat().join().includes('\ufffd')) assert.throws(() => parse(query), 'not UTF-8 text')
    else assert.equal(parse(query), grouped(standard))
  })
  fc.assert(property, seeded)
})

test('a query that is not UTF-8 is read in struts.i18n.encoding', () => {
  assert.equal(parse('a=%D6%D0%81A&b=%E4%B8%AD', { requestEncoding: 'GBK' }), [
    ['a', ['中丄']],
    ['b', ['中']],
  ])
  assert.equal(parse('a=%80%E9', { requestEncoding: 'ISO-8859-1' }), [['a', ['€é']]])
})

test('GBK that happens to be sound UTF-8 is read as GBK, unless it is a word or a script sent it', () => {
  const definition = { requestEncoding: 'GBK', rereadUtf8: ideographsBehind }
  const read = (query, headers = {}) => parseQuery(fakeExchange({ query: `a=${query}`, headers, definition })).get('a')
  assert.equal(
    ['%D0%A1', '%CD%BC%C6%AC', '%D1%A7%D0%A3+1', '%C3%AB'].map((query) => read(query)),
    ['小', '图片', '学校 1', '毛'],
  )
  for (const word of ['café', 'Łódź', '20 °C', 'Москва', '中·文']) assert.is(read(encodeURIComponent(word)), word)
  assert.is(read('%D0%A1', { 'x-requested-with': 'XMLHttpRequest' }), 'С')
})

test('the number of values and the length of a name are limited', () => {
  const definition = { bindingLimits: { ...defaultBindingLimits, parameters: 2, nameLength: 3 } }
  assert.equal(parse('abc=1&abc=2', definition), [['abc', ['1', '2']]])
  assert.throws(() => parse('a=1&a=2&a=3', definition), 'the limit is 2 (gusset.limits.parameters)')
  assert.throws(
    () => parse('abcd', definition),
    (error) => error instanceof BadRequestError && error.status === 400,
  )
})

test('a name is a path only in the forms that Struts accepts', () => {
  assert.equal(parsePath("a.b[0]['c.d'](7).é", 9), [
    'a',
    'b',
    '0',
    { key: 'c.d', isLookUp: false },
    { key: '7', isLookUp: true },
    'é',
  ])
  for (const name of ['a[]', 'a["b"]', 'a[b]', 'a.', 'a..b', 'a[-1]', 'a[0', 'a.b()'])
    assert.equal(parsePath(name, 9), [])
  assert.is(parsePath('a.b.c', 2).length, 3)
  assert.throws(() => parsePath('a.b.c.d', 2), 'gusset.limits.parameterDepth')
})
