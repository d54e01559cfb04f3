import fc from 'fast-check'
import { assert, test } from '#test'
import { TemplateFault } from './cursor.js'
import { parseTemplate } from './parse.js'

const parse = (text) => parseTemplate(text, 'page.ftl')

/** A term with its structure in brackets. */
function show(term) {
  const inner = Object.entries(term).flatMap(([key, value]) => (['kind', 'position'].includes(key) ? [] : [value]))
  const shown = inner
    .flat(2)
    .filter((part) => part !== undefined)
    .map((part) => (typeof part === 'object' ? show(part) : part))
  return ['name', 'literal'].includes(term.kind) ? shown[0] : `(${[term.kind, ...shown].join(' ')})`
}
const term = (source) => show(parse(`\${${source}}`).body[0].value)
const texts = (source) =>
  JSON.stringify(parse(source))
    .match(/(?<="text":)"(?:[^"\\]|\\.)*"/g)
    .map((text) => JSON.parse(text))

function fault(source) {
  const { position, message } = parse(source)
  return `${position.line}:${position.column} ${message}`
}

test('operators bind as in FreeMarker', () => {
  assert.is(term('a + b * c gte 1 && !d'), '(binary && (binary >= (binary + a (binary * b c)) 1) (not d))')
  assert.is(term('a.b!1 + 2'), '(default (member a b) (binary + 1 2))')
  assert.is(term('a != b'), '(binary != a b)')
  assert.is(term('(a.b)?? || a!?hasContent'), '(binary || (exists (member a b)) (builtIn (default a) has_content))')
  assert.is(term('s[1..<n + 1]'), '(index s (range 1 (binary + n 1) exclusive))')
  assert.is(term('xs?filter(x -> x > 1)'), '(builtIn xs filter (lambda x (binary > x 1)))')
})

test('strings have escapes and interpolations, unless they are raw', () => {
  assert.is(term('"a\\n\\l\\x41$\\{"'), 'a\n<A${')
  assert.is(term('"a${b!"}"}c"'), '(text a (default b }) c)')
  assert.is(term('r"\\${a}"'), '\\${a}')
})

test('">" ends a tag, except in brackets and in square-bracket tags', () => {
  assert.is(show(parse('<#if a>b</#if>').body[0].branches[0].test), 'a')
  assert.is(show(parse('<#if (a>b)></#if>').body[0].branches[0].test), '(binary > a b)')
  assert.is(show(parse('[#ftl][#if a>b]<#x>[/#if]').body[0].branches[0].test), '(binary > a b)')
})

test('a call has named or positional arguments, and loop variables', () => {
  const [named, positional] = parse('<@s.a x=y! data-z="1"/><@m 1, b; i, j></@>').body
  assert.equal(
    named.named.map(({ name, value }) => [name.text, show(value)]),
    [
      ['x', '(default y)'],
      ['data-z', '1'],
    ],
  )
  assert.equal(
    [positional.positional.map(show), positional.loopNames],
    [
      [1, 'b'],
      ['i', 'j'],
    ],
  )
})

test('a line of nothing but tags leaves no white space', () => {
  assert.equal(texts('a\r\n  <#if x>  \r\n  b\r\n  </#if><#-- c -->\r\nd <#if y>\n</#if>'), [
    'a\r\n',
    '  b\r\n',
    'd ',
    '\n',
  ])
  assert.equal(texts('  a <#t>\n  b<#rt>\n  c <#lt>\n'), ['a', '  b', 'c ', '\n'])
  assert.equal(texts('<#noparse>${a} <#if></#noparse>'), ['${a} <#if>'])
})

test('a fault has its place and its cause', () => {
  assert.is(fault('a\n <#if x>'), '2:2 #if is never closed.')
  assert.is(fault('<#if x></#list>'), '1:8 Expected the end of #if of line 1, but found the end of #list.')
  assert.is(fault('<#inclde "a">'), '1:1 There is no directive #inclde. Did you mean "include"?')
  assert.is(fault('${a +}'), '1:6 Expected an expression, but found "}".')
  assert.is(fault('${"a}'), '1:3 The string is never closed.')
  assert.is(fault('<#if a><#else><#else></#if>'), '1:15 #else is not allowed here.')
  assert.is(parse('<#visit node>').kind, 'unsupported')
})

test('deep nesting is refused', () => {
  const deep = ['(', '[', '!', 'a+', 'a.', 'a!', 'f(', '"${'].map((step) => `\${${step.repeat(50_000)}a}`)
  for (const source of [...deep, '<#if a>'.repeat(50_000)]) assert.match(fault(source), 'nested more than 200 deep')
})

test('any text gives a tree or a fault', () => {
  const pieces =
    `<# </# <@ </@ > /> [#ftl] [# ] \${ } { " ' \\ ( ) [ . .. ? ?? ! = , ; : -> - 1 a as <#-- --> if else list sep macro
    assign switch case break noparse items nested`.split(/\s+/)
  const sources = fc.array(fc.constantFrom(...pieces, ' ', '\n'), { maxLength: 30 }).map((chosen) => chosen.join(''))
  const property = fc.property(
    fc.constantFrom('', '${', '<#if ', '<@m ', '<#macro m ', '<#assign '),
    sources,
    (start, rest) => {
      const result = parse(start + rest)
      assert.ok(result instanceof TemplateFault ? result.position.line >= 1 : Array.isArray(result.body))
    },
  )
  fc.assert(property, { seed: 4, numRuns: 3000 })
})
