import fc from 'fast-check'
import { assert, test } from '#test'
import { formatCookie, parseCookies } from './cookies.js'

test('any value comes back as it was set', () => {
  const property = fc.property(fc.string({ unit: 'binary' }), (value) => {
    const [pair, ...attributes] = formatCookie('a', value).split('; ')
    assert.equal(attributes, ['Path=/'])
    assert.is(parseCookies(`x=1; ${pair}; y=2`).get('a'), value)
  })
  fc.assert(property, { seed: 9, numRuns: 300 })
})

test('a header is read as leniently as browsers write it', () => {
  const cookies = parseCookies(' a = 1 ;flag;; a=2;b=x=y; c=100%; d=; __proto__=p')
  assert.equal([...cookies.keys()], ['a', 'b', 'c', 'd', '__proto__'])
  assert.equal([...cookies.values()], ['1', 'x=y', '100%', '', 'p'])
  assert.is(parseCookies().size, 0)
})

test('every option becomes its attribute', () => {
  const options = { maxAge: 0, domain: '.example.com', path: '/shop', httpOnly: true, secure: true, sameSite: 'lax' }
  assert.is(
    formatCookie('id', '7', options),
    'id=7; Max-Age=0; Domain=.example.com; Path=/shop; HttpOnly; Secure; SameSite=Lax',
  )
})

test('no part can add an attribute', () => {
  for (const name of ['', 'a=b', 'a;b', 'a b', 'a\n']) assert.throws(() => formatCookie(name, ''), "cookie's name")
  assert.throws(() => formatCookie('a', '', { path: '/; Domain=example.com' }), "cookie's Path")
  assert.throws(() => formatCookie('a', '', { domain: 'example.com; Secure' }), "cookie's Domain")
  assert.throws(() => formatCookie('a', '', { maxAge: 1.5 }), "cookie's Max-Age")
  assert.throws(() => formatCookie('a', '', { sameSite: 'lax; Secure' }), "cookie's SameSite")
})
