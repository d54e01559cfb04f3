import { assert, test } from '#test'
import { failsTest, hasWrongLength, isMissing, isNotStrictlyBetween, isOutside } from './checks.js'

test('zero, false and an empty string are not missing', () => {
  assert.equal([null, undefined, [], new Set(), 0, false, '', [null]].map(isMissing), [
    ...[true, true, true, true],
    ...[false, false, false, false],
  ])
})

test('a range takes numbers, big integers, decimals and dates', () => {
  assert.is(isOutside(9007199254740993n, undefined, 9007199254740992n), true)
  assert.is(isOutside('10.50', 10, 10.5), false)
  assert.is(isOutside(new Date(2021, 0, 1), null, new Date(2020, 11, 31)), true)
  assert.is(isNotStrictlyBetween(1, 1, 2), true)
  assert.is(isNotStrictlyBetween(1.5, 1, undefined), false)
})

test('no value is in every range, and a value that is no number is in none', () => {
  assert.equal(
    [null, undefined, ' ', 'ten', Number.NaN, new Date(Number.NaN)].map((value) => isOutside(value, 1, undefined)),
    [false, false, false, true, true, true],
  )
})

test('a negative length is no limit', () => {
  assert.is(hasWrongLength('abc', -1, -1), false)
  assert.is(hasWrongLength('a', undefined, 0), true)
  assert.is(hasWrongLength(' a ', 3, 3, false), false)
})

test('a global pattern gives the same answer twice', () => {
  const pattern = /^a$/g
  assert.equal([failsTest('a', pattern), failsTest('a', pattern), failsTest('b', pattern)], [false, false, true])
})
