import { assert, test } from '#test'
import { code } from '../../templates/code.js'
import { intType, objectType, stringType, typeOf } from '../classes/types.js'
import { acceptsParam } from './assign-params.js'
import { convertText } from './convert-text.js'

const accepted = (type, texts) => texts.filter((text) => convertText(text, type))

test('an Int takes exactly the numbers of 32 bits', () => {
  const texts = ['-2147483649', '-2147483648', '-0', '2147483647', '2147483648']
  assert.equal(accepted(intType, texts), ['-2147483648', '-0', '2147483647'])
})

test('a date has to exist', () => {
  const texts = ['2028-02-29', '2030-02-29', '2030-04-31T10:00', '2030-13-01', '2030-12-31T23:30-05:00']
  assert.equal(accepted(typeOf({ kind: 'date' }, code`Date`), texts), ['2028-02-29', '2030-12-31T23:30-05:00'])
})

test("a model takes a map's key in either spelling", () => {
  const labels = typeOf({ kind: 'map', key: stringType, value: stringType, readonly: false }, code`Map`)
  const type = objectType('Model', { labels }, { file: 'Model.ts', line: 1, column: 1 })
  type.shape.properties.get('labels').origin = 'application'
  const accepts = (name) => acceptsParam({ code: code`model`, type }, name)
  assert.equal(['labels.en', "labels['en']", "titles['en']"].map(accepts), [true, true, false])
})
