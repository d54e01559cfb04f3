import { assert, test } from '#test'
import { Constants } from './constants.js'
import { decodeJava } from './encoding.js'
import { Hierarchy } from './hierarchy.js'
import { JavaSources } from './sources.js'

const sourcesOf = (texts: Record<string, string>) =>
  new JavaSources(
    Object.entries(texts).map(([name, text]) => ({ path: `${name}.java`, text })),
    ({ message }) => assert.unreachable(message),
  )

test('declarations are read, with their bodies as text', () => {
  const [owner, line] = sourcesOf({
    A: `/* package old; */ package shop;
      public class A<T extends B & C> extends B<Map<String, ? extends List<int[]>>> {
        int a, b[] = { 1 };
        static { char brace = '{'; }
        <U> void run(final String... words) throws X, Y { String s = "}"; /* } */ }
        record Line(int count) { int twice() { return 2 * count; } }
      }`,
  }).file('shop.A').classes
  assert.equal(
    owner.fields.map(({ name, type, initializer }) => [name, type.name, initializer]),
    [
      ['a', 'int', undefined],
      ['b', '[]', '{ 1 }'],
    ],
  )
  assert.is(owner.superclass.arguments[0].arguments[1].arguments[0].name, '[]')
  assert.equal([owner.methods[0].body, owner.methods[0].parameters[0].type.name], [' String s = "}"; /* } */ ', '[]'])
  assert.equal([line.qualifiedName, line.fields[0].name, line.methods[0].name], ['shop.A.Line', 'count', 'twice'])
})

test('constants are worked out as Java does, or not at all', () => {
  const sources = sourcesOf({
    A: 'import static lib.B.*; class A { static final int LOOP = LOOP + 1; static String open = "x"; }',
    B: 'package lib; public interface B { int K = 1024; }',
  })
  const constants = new Constants(sources, new Hierarchy(sources))
  const cases = {
    '2 * K + 1': 2049,
    '1 + 2 + "a+b" + K': '3a+b1024',
    '"\\u5546\\t\\"\\101"': '商\t"A',
    '010': 8,
    '0x1F': 31,
    '1_000L': 1000,
    '-1.5f': -1.5,
    'Action.INPUT': 'input',
    'new Integer(3)': 3,
    "'a' + 1": undefined,
    '9007199254740993L': undefined,
    '7 / 2': undefined,
    '"a".trim()': undefined,
    'Level.ERROR': undefined,
    LOOP: undefined,
    open: undefined,
  }
  for (const [java, value] of Object.entries(cases)) assert.is(constants.valueOf(java, sources.find('A')), value, java)
})

test('classes that extend each other end the search', () => {
  const sources = sourcesOf({ A: 'class A extends B { Missing m; }', B: 'class B extends A {}' })
  assert.is(sources.lookUp('Missing', sources.find('A')), undefined)
  assert.ok(new Hierarchy(sources).lineageOf(sources.find('A')).length <= 2)
})

test('a file that is not UTF-8 is read as its build says, else as its bytes suggest', () => {
  assert.is(decodeJava(Buffer.from('c9ccb5ea', 'hex'), 'UTF-8'), '商店')
  assert.is(decodeJava(Buffer.from('Télécharger', 'latin1'), undefined), 'Télécharger')
  assert.is(decodeJava(Buffer.from('9358', 'hex'), 'Shift_JIS'), '店')
})
