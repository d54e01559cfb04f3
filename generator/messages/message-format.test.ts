import fc from 'fast-check'
import { assert, test } from '#test'
import { datePatterns } from './formats/date-pattern.js'
import { numberPatterns } from './formats/number-pattern.js'
import { PatternFault, parseMessage } from './message-format.js'

function outline(parts) {
  const one = ({ kind, text, index, style, choices }) =>
    text ??
    `<${kind} ${index}${style ? ` ${style}` : ''}${choices?.map((each) => ` ${each.limit}:${outline(each.parts)}`).join('') ?? ''}>`
  return parts.map(one).join('')
}

const read = (pattern) => outline(parseMessage(pattern))

test('an apostrophe quotes only before a brace', () => {
  assert.is(read("It's {0}, it''s '{0}', '{it''s}'"), "It's <argument 0>, it's {0}, {it's}")
})

test('a brace that opens no argument is text', () => {
  assert.is(read('p { color: red } {name}'), 'p { color: red } {name}')
})

test('a style may hold commas, and a choice may hold arguments and quoted bars', () => {
  assert.is(read('{ 1 ,Number,#,##0}'), '<number 1 #,##0>')
  assert.is(read("{0,choice,-∞<a'|'b|1#{1,choice,0#x|1#y}}!"), '<choice 0 -Infinity:a|b 1:<choice 1 0:x 1:y>>!')
})

test('a malformed argument is a fault', () => {
  assert.throws(() => read('{0'), 'never closed')
  assert.throws(() => read('{0,choice,many}'), 'does not begin like')
  assert.throws(() => read(`${'{0,choice,0#'.repeat(100)}${'}'.repeat(100)}`), 'too deeply')
})

test('any text is a pattern or a fault, for messages, dates and numbers', () => {
  const build = { declare: { constant: (_, value) => value } }
  const fragments = [
    '{',
    '{0',
    '}',
    "'",
    ',',
    'choice',
    'number',
    '1#',
    '|',
    '#',
    '0',
    '.',
    ';',
    'E',
    '%',
    'yy',
    'q',
    ' ',
  ]
  const soup = fc.array(fc.constantFrom(...fragments), { maxLength: 25 }).map((parts) => parts.join(''))
  const readers = [
    parseMessage,
    (text) => datePatterns.compile(text, build),
    (text) => numberPatterns.compile(text, build),
  ]
  const holds = fc.property(soup, fc.constantFrom(...readers), (text, reader) => {
    try {
      return typeof reader(text) === 'object'
    } catch (error) {
      return error instanceof PatternFault
    }
  })
  fc.assert(holds, { seed: 1, numRuns: 3000 })
})
