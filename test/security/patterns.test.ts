import { assert, test } from '#test'
import { parseNamePattern } from '../../generator/link/name-pattern.js'

const regexOf = (text, matcher = 'namedVariable') => parseNamePattern({ text }, matcher, assert.unreachable).regex

test('of several variables in one segment, the first takes what is left over', () => {
  assert.equal(regexOf('{name}.{type}').exec('a.b.c').slice(1), ['a.b', 'c'])
  assert.equal(regexOf('{a}--{b}/{c}').exec('x-y--z-w/q--r').slice(1), ['x-y', 'z-w', 'q--r'])
  assert.equal(regexOf('{year:\\d+}-{slug}', 'regex').exec('2020-a-b').slice(1), ['2020', 'a-b'])
})

test('a long name that nearly matches is given up on', () => {
  // Trying every way to split it would not end in a lifetime.
  const name = `${'-'.repeat(1000)}/x`
  for (const regex of [regexOf('{a}-{b}-{c}-{d}-{e}-{f}-{g}'), regexOf('*-*-*-*-*-*-*', 'struts')]) {
    assert.not(regex.test(name))
  }
})
