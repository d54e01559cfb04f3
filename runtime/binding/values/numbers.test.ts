import fc from 'fast-check'
import { assert, test } from '#test'
import { inputIn } from '../../../test/binding/fakes.js'
import { toBigInt, toDecimal, toDouble, toInt, toLong } from './numbers.js'

const english = inputIn('en-US')

test('a number reads back as its locale writes it', () => {
  for (const tag of [
    'en-US',
    'de-DE',
    'de-CH',
    'fr-FR',
    'sv-SE',
    'en-IN',
    'ar-EG',
    'fa-IR',
    'mr-IN',
    'bn-BD',
    'es-ES',
  ]) {
    const format = new Intl.NumberFormat(tag)
    const property = fc.property(
      fc.integer(),
      (cents) => toDouble(format.format(cents / 100), inputIn(tag)) === cents / 100,
    )
    fc.assert(property, { seed: 5 })
  }
})

test('a separator that cannot be grouping is not taken for it', () => {
  const german = ['1.5', '0.125', '1234.567', '1.234', '1.2,3'].map((text) => toDouble(text, inputIn('de')))
  assert.equal(german, [1.5, 0.125, 1234.567, 1234, undefined])
  for (const text of ['1,5', '12,34,567', ',123', '1,,234', '.', '-', 'NaN', 'Infinity', '1e999', '0x10']) {
    assert.is(toDouble(text, english), undefined, text)
  }
})

test('an integer must fit its type', () => {
  assert.equal(
    ['2147483647', '2147483648', '-2147483648', '-0', '１２'].map((text) => toInt(text, english)),
    [2147483647, undefined, -2147483648, 0, 12],
  )
  assert.is(toLong('9007199254740992', english), undefined)
  assert.is(toBigInt('9,007,199,254,740,993', english), 9007199254740993n)
  assert.is(toBigInt('1'.repeat(1001), english), undefined)
})

test('a decimal keeps its digits', () => {
  const texts = ['19.90', '+007', '.5', '-1.5e-3', '1.25E3', '0.10000000000000000001']
  assert.equal(
    texts.map((text) => toDecimal(text, english)),
    ['19.90', '7', '0.5', '-0.0015', '1250', '0.10000000000000000001'],
  )
})
