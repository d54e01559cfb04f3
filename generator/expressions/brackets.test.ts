import { assert, test } from '#test'
import { awaited, code } from '../../templates/code.js'
import { fingerprint } from '../../templates/fingerprint.js'
import { unbracketed } from './brackets.js'

const [a, b] = [code`a`, code`b`]

test('brackets around the whole are dropped, however many', () => {
  assert.is(fingerprint(unbracketed(code`(${code`(${a} ?? f(${b}))`})`)), 'a ?? f(b)')
  assert.is(fingerprint(unbracketed(code`(${a} + ${')'} + ')')`)), "a + ')' + ')'")
  assert.ok(unbracketed(code`(${awaited(a)})`).awaits)
})

test('other brackets stay', () => {
  for (const kept of [
    code`(${a}) + (${b})`,
    code`(${a}).b`,
    code`f(${a})`,
    code`(${a}) => (${b})`,
    code`({ a: ${b} })`,
  ]) {
    assert.is(unbracketed(kept), kept)
  }
})
