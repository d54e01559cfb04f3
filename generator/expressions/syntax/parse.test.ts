import fc from 'fast-check'
import { assert, test } from '#test'
import { splitEmbedded } from './embedded.js'
import { parseExpression } from './parse.js'
import { ExpressionFault } from './tokens.js'

const at = (text) => ({ text, position: { file: 'a.jsp', line: 3, column: 10 } })
const parse = (text, language = 'ognl') => parseExpression(at(text), language, 200)

function outline(node) {
  if (node.kind === 'binary') return `(${outline(node.left)} ${node.operator} ${outline(node.right)})`
  return node.kind === 'unary' ? `${node.operator}${outline(node.operand)}` : (node.name ?? node.value)
}

test('operators bind as they do in Java, under either spelling', () => {
  assert.is(outline(parse('a or b and not c eq d + e * -f')), '(a || (b && (!c == (d + (e * -f)))))')
  assert.is(outline(parse('a - b - c not in d')), '(((a - b) - c) not in d)')
  assert.is(outline(parse('a += b + c div d le e', 'el')), '((a concat (b + (c / d))) <= e)')
})

test("a string has Java's escapes, and keeps a backslash that is none", () => {
  assert.is(parse(String.raw`'\u00e9\n\'\101\d'`).value, "é\n'A\\d")
})

test('a place on a later line is counted from the start of that line', () => {
  assert.equal(parse('a +\r\n  b').right.position, { file: 'a.jsp', line: 4, column: 3 })
})

test('deep nesting of any kind is refused, not recursed into', () => {
  for (const unit of ['(', '!', '{', 'a[', 'a.', 'a+', 'a?a:', 'a=', 'f(', 'a.{', '#{']) {
    assert.throws(() => parse(`${unit.repeat(20_000)}a`), 'more than 200 levels')
  }
})

test('embedded expressions end at their own brace', () => {
  const texts = (text, openers) => splitEmbedded(at(text), openers).map((piece) => piece.text ?? `=${piece}`)
  assert.equal(texts("a${ {1, '}'}[0] }b%{c}", '$%'), ['=a', " {1, '}'}[0] ", '=b', 'c'])
  assert.equal(texts('${a}%{b}%{c', '%'), ['=${a}', 'b', '=%{c'])
})

const fragments = `a b.c #x @ @a@b ( ) [ ] { } .{ ? : , ' " \\ 1 1. .5 0x 1e 9L + - ! = == in not new empty fn: $ % \n é`
const soup = fc.array(fc.constantFrom(...fragments.split(' '), ' '), { maxLength: 30 }).map((parts) => parts.join(''))

test('any text gives a tree or a located fault', () => {
  const holds = fc.property(
    fc.oneof(soup, fc.string({ unit: 'binary' })),
    fc.constantFrom('ognl', 'el'),
    (text, language) => {
      try {
        return typeof parse(text, language).kind === 'string'
      } catch (error) {
        return error instanceof ExpressionFault && error.diagnostic.line >= 3
      }
    },
  )
  fc.assert(holds, { seed: 1, numRuns: 3000 })
})

test('splitting loses no text', () => {
  const rejoined = (text) =>
    splitEmbedded(at(text), '$')
      .map((piece) => (typeof piece === 'string' ? piece : `\${${piece.text}}`))
      .join('')
  fc.assert(
    fc.property(soup, (text) => rejoined(text) === text),
    { seed: 1, numRuns: 2000 },
  )
})
