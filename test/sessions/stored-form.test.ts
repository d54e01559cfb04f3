import { deepStrictEqual } from 'node:assert'
import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { assert, test } from '#test'
import { ClassTable } from '../../runtime/session/stored-form/classes.js'
import { decode } from '../../runtime/session/stored-form/decode.js'
import { encode } from '../../runtime/session/stored-form/encode.js'

class Cart {}
class Vault {}
class Stack extends Array {}
class Money {
  #cents
  constructor(cents) {
    this.#cents = cents
  }
  toJSON() {
    return { cents: this.#cents }
  }
}

const classes = new ClassTable([
  { name: 'shop.Cart', formerNames: ['shop.Basket'], prototype: Cart.prototype },
  { name: 'shop.Money', prototype: Money.prototype, fromJSON: ({ cents }) => new Money(cents) },
  { name: 'shop.Vault', prototype: Vault.prototype, obstacle: 'has #private members' },
  { name: 'shop.Stack', prototype: Stack.prototype },
])
const write = (value) => encode(value, 'key', classes)
const read = (text) => decode(text, classes)

function sampleCart() {
  const cart = new Cart()
  const line = { cart, price: new Money(250) }
  return Object.assign(cart, { lines: [line], last: line, total: line.price })
}

// Never change the file: it stands for the sessions that applications hold when they upgrade.
const sample = JSON.parse(readFileSync(new URL('stored-form-1.json', import.meta.url), 'utf8'))
const values = {
  text: 'tea "茶" \ud83d',
  plain: { a: [1, -0, 2.5, true, null], $price: 1, ['__proto__']: 2 },
  scalars: [undefined, Number.NaN, Number.NEGATIVE_INFINITY, 12345678901234567890n],
  date: new Date('2024-02-29T12:00:00.001Z'),
  collections: new Map([
    [1, new Set(['a'])],
    ['r', Object.assign(Object.create(null), { k: 1 })],
  ]),
  binary: [Buffer.of(1, 2), Uint8Array.of(255), new URL('https://example.com/a?b')],
  cart: sampleCart(),
}

test('the sample of version 1 opens whole, and is what this release writes', () => {
  assert.equal(Object.keys(sample), Object.keys(values))
  for (const [name, value] of Object.entries(values)) {
    deepStrictEqual(read(sample[name]), value)
    assert.is(write(value), sample[name])
  }
})

test('shared and circular objects keep their identity', () => {
  const cart = read(sample.cart)
  assert.is(cart.lines[0].cart, cart)
  assert.is(cart.last, cart.lines[0])
  assert.is(cart.total, cart.last.price)
  assert.equal(cart.total.toJSON(), { cents: 250 })
})

test('any data comes back equal, and encodes to the same text again', () => {
  const key = fc.oneof(fc.string(), fc.constantFrom('$', '$$', '$date', '$class', '__proto__', 'constructor', '7'))
  const anything = fc.anything({ key, withBigInt: true, withMap: true, withSet: true, withNullPrototype: true })
  const holds = (value) => {
    const text = write([value, value])
    deepStrictEqual(read(text), [value, value])
    assert.is(write(read(text)), text)
  }
  fc.assert(fc.property(anything, holds), { seed: 1, numRuns: 500 })
})

test('an invalid date stays one', () => {
  assert.ok(Number.isNaN(read(write(new Date(Number.NaN))).getTime()))
})

test('data that looks like a tag stays data', () => {
  deepStrictEqual(read(write({ $class: ['shop.Cart', {}] })), { $class: ['shop.Cart', {}] })
})

test('a class opens under a former name, and through a fromJSON that it has gained', () => {
  assert.instance(read('1:{"$class":["shop.Basket",{}]}'), Cart)
  assert.equal(read('1:{"$class":["shop.Money",{"cents":5}]}').toJSON(), { cents: 5 })
})

test('what is unknown is refused whole', () => {
  assert.throws(() => read('2:{}'), 'version')
  assert.throws(() => read('1:[1,{"$regexp":"a"}]'), 'the tag $regexp')
  assert.throws(() => read('1:{"$ref":"length"}'), 'the object length')
  assert.throws(() => read('1:{"$json":["shop.Cart",1]}'), 'needs a static fromJSON()')
  for (const name of ['Function', 'constructor', '__proto__']) {
    assert.throws(() => read(`1:{"$class":["${name}",{}]}`), `the class ${name}`)
  }
})

test('what cannot be stored is named with its place', () => {
  assert.throws(() => write({ a: [0, Symbol()] }), 'key.a[1], because it is a symbol')
  assert.throws(() => write(new Map([['k', Promise.resolve()]])), 'key.k, because its class Promise is not declared')
  assert.throws(() => write(new Vault()), 'its class shop.Vault has #private members')
  assert.throws(() => write(new Stack()), 'extends a built-in class')
  const holder = {}
  holder.money = new Money(holder)
  assert.throws(() => write(holder.money), 'within what its own toJSON() gave')
})

test('the deepest value that can be written can be read', () => {
  const nest = (depth) => Array.from({ length: depth }).reduce((inner) => new Map([[0, inner]]), 0)
  assert.is(write(read(write(nest(500)))), write(nest(500)))
  assert.throws(() => write(nest(501)), 'nested more than 500 deep')
})
