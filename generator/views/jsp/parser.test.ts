import fc from 'fast-check'
import { assert, test } from '#test'
import { parseJsp } from './parser.js'

const tag = { attributes: [], compile() {} }
const parse = (text) =>
  parseJsp(text, 'a.jsp', {
    ignoresEl: false,
    trimsWhitespace: false,
    javaVariables: new Set(),
    library: (prefix) =>
      prefix === 's' || prefix === 'jsp' ? { uri: prefix, tags: { a: tag, attribute: tag } } : undefined,
    direct: () => [],
  })

const fragments = [
  ...[
    '<%',
    '<%@',
    '<%=',
    '<%!',
    '<%--',
    '--%>',
    '%>',
    '<\\%',
    '${',
    '\\${',
    '}',
    '{',
    '<s:a',
    '<s:b',
    '</s:a',
    '<x:a',
    '>',
    '/>',
  ],
  ...[
    '<s:a>',
    '</s:a>',
    '<jsp:attribute name="a">',
    '</jsp:attribute>',
    '<jsp:scriptlet>',
    ' a="',
    " a='",
    '"',
    "'",
    '\\',
    '=',
  ],
  ...[
    '\r\n',
    ' ',
    'page',
    'String a = ',
    'request.getParameter(',
    'constructor',
    'out.print(',
    ')',
    '+',
    ';',
    '//',
    '/*',
    '?',
    ':',
  ],
]

test('any text gives a tree or a located fault', () => {
  fc.assert(
    fc.property(
      fc.array(fc.oneof({ weight: 9, arbitrary: fc.constantFrom(...fragments) }, fc.string()), { maxLength: 25 }),
      (pieces) => {
        const text = pieces.join('')
        const lines = text.split(/\r\n?|\n/).length
        for (const { line, column } of parse(text).faults) assert.ok(line >= 1 && line <= lines && column >= 1)
      },
    ),
    { seed: 4, numRuns: 5000 },
  )
})

test('a long run of any one fragment ends, in text, in an attribute and in Java', () => {
  for (const fragment of fragments) {
    const run = fragment.repeat(20_000)
    for (const text of [run, `<s:a a="${run}"/>`, `<s:a ${run}`, `<% ${run} %>`, `\${${run}}`]) {
      const { nodes, faults } = parse(text)
      assert.ok(nodes.length + faults.length <= 20_001)
    }
  }
})

test('text without constructs is kept as it is', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'binary', minLength: 1 }), (text) => {
      fc.pre(!/<[%\\/sj]|[$#]\{/.test(text))
      assert.equal(parse(text).nodes, [{ kind: 'text', text, position: { file: 'a.jsp', line: 1, column: 1 } }])
    }),
    { seed: 4 },
  )
})

test('an expression in an attribute knows its place', () => {
  const [, node] = parse('\n<s:a b="x\n ${y}"/>').nodes
  const pieces = node?.kind === 'tag' ? node.attributes.get('b')?.pieces : []
  assert.equal(
    pieces?.map(({ position }) => [position.line, position.column]),
    [
      [2, 9],
      [3, 4],
    ],
  )
})
