import fc from 'fast-check'
import { assert, test } from '#test'
import { javaPattern } from './java-pattern.js'

function compile(text, flags?) {
  const reported = []
  const pattern = javaPattern({ text, position: { file: 'f', line: 1, column: 1 } }, (one) => reported.push(one), flags)
  return { pattern, reported }
}
const r = String.raw

// A pattern, what it matches, and what it does not.
const cases = [
  ['a|b', ['a', 'b'], ['ab', 'a\n']],
  [r`\@\-\_\/]}`, ['@-_/]}'], []],
  [r`[\w-.]+`, ['a-b.c'], ['a,b']],
  [r`[]a][^]a]`, [']b'], [']]']],
  [r`\Qa.*\E+`, ['a.**'], ['ab']],
  [r`\p{Alpha}\p{Punct}\P{Digit}\pL\p{IsHan}`, ['a!xé用'], ['é!xé用']],
  [r`\s\S[\S]`, [' \u00a0a'], ['\u00a0aa']],
  ['[a-z&&[^aeiou]]+', ['xyz'], ['xa', 'X']],
  ['[a-c[x-z]][^a[b]]', ['yc'], ['yb', 'dc']],
  ['(?i)abc', ['aBC'], []],
  ['a(?i)b[c-e](?-i)f', ['aBDf'], ['ABDf', 'aBDF']],
  ['(?i:a)b', ['Ab'], ['AB']],
  ['(?s)a.b', ['a\nb'], []],
  ['(?x) a b # comment\n c', ['abc'], ['a b c']],
  ['(?m)a$\n^b', ['a\nb'], []],
  ['a*+a', [], ['aa']],
  ['(?>ab|a)c', ['abc', 'ac'], []],
  [r`\A(a)(?<n>b)\1\k<n>\z`, ['abab'], ['abba']],
  [r`\x41\u0042\0103\x{1F600}\uD83D\uDE00\e.`, ['ABC😀😀\x1b😀'], []],
  [r`[\u4e00-\u9fa5]{2,4}`, ['用户'], ['用', 'ab']],
  [r`^*a\b?`, ['a'], []],
]
for (const [text, matched, refused] of cases) {
  test(`translates ${JSON.stringify(text)}`, () => {
    const { pattern, reported } = compile(text)
    assert.equal(reported, [])
    assert.equal(
      [...matched, ...refused].filter((sample) => pattern.test(sample)),
      matched,
    )
  })
}

test('flags are added', () => assert.ok(compile('abc', 'i').pattern.test('ABC')))

test('what cannot be translated is an error that names the cause', () => {
  const causes = {
    '(a': 'never closed',
    'a)': 'closes nothing',
    '[a': 'never closed',
    '*.do': 'nothing to repeat',
    'a\\': 'backslash',
    '\\X': '\\X is not',
    '[z-a]': 'out of order',
    '\\p{InOgham}': 'not supported',
    '\\2': 'no group 2',
  }
  for (const [text, cause] of Object.entries(causes)) {
    const { pattern, reported } = compile(text)
    assert.equal([pattern, reported[0].name], [undefined, 'invalid_pattern'])
    assert.match(reported[0].message, cause)
  }
})

test('any text gives a pattern or an error', () => {
  const soup = fc.string({ unit: fc.constantFrom(...'ab1QEipx\\[](){}?*+|^$&-,:<>= '), maxLength: 14 })
  fc.assert(
    fc.property(soup, (text) => {
      const { pattern, reported } = compile(text)
      return reported.length === (pattern ? 0 : 1)
    }),
    { seed: 1, numRuns: 3000 },
  )
})
