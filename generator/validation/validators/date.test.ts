import { assert, test } from '#test'
import { dateFields } from './date.js'

test('reads a bound in the usual spellings', () => {
  for (const text of ['12/31/2020', '12/31/20', '2020-12-31', '2020/12/31', '31.12.2020']) {
    assert.equal(dateFields(text, undefined), [2020, 11, 31], text)
  }
  assert.equal(dateFields('1/2/99 08:00:30', undefined), [1999, 0, 2, 8, 0, 30])
})

test('the locale says whether the day comes first', () => {
  assert.equal(dateFields('01/02/2020', 'en_US'), [2020, 0, 2])
  assert.equal(dateFields('01/02/2020', 'en_GB'), [2020, 1, 1])
  assert.equal(dateFields('2020-01-02', 'en_GB'), [2020, 0, 2])
})

test('refuses a day that does not exist', () => {
  for (const text of ['02/30/2020', '31/12/2020', 'soon', '2020-01-01 25:00']) {
    assert.is(dateFields(text, undefined), undefined, text)
  }
})
