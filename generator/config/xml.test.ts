import fc from 'fast-check'
import { assert, test } from '#test'
import { defaultFileLimits } from './limits.js'
import { parseXml } from './xml.js'

function parse(source, limits = {}) {
  const reported = []
  const document = parseXml(Buffer.from(source), 'f.xml', (one) => reported.push(one), {
    ...defaultFileLimits,
    ...limits,
  })
  return { ...document, reported }
}
const place = ({ position }) => `${position.line}:${position.column}`

test('elements, attributes and text know their place, whatever ends the lines', () => {
  for (const end of ['\n', '\r\n', '\r']) {
    const { root } = parse(['<a>', `  <b x="1"`, `     y = '2'>`, '    text', '  </b>', '</a>'].join(end))
    const [b] = root.children
    assert.equal([b, ...b.attributes.values(), b.text].map(place), ['2:3', '2:9', '3:11', '4:5'])
    assert.equal([b.text.text, b.untrimmedText], ['text', '\n    text\n  '])
  }
})

test('text is gathered around children, comments and CDATA, and references are read once', () => {
  const { root } = parse(
    `<a k="1>2&#10;\n&amp;lt;">x<b>no</b><!-- <c/> -->&#x1F600;&#233;<?p it's?><![CDATA[<&amp;]]></a>`,
  )
  assert.equal([root.attributes.get('k').text, root.text.text, root.children.length], ['1>2\n &lt;', 'x😀é<&amp;', 1])
})

test('names that mean something to JavaScript are names', () => {
  const { root } = parse('<constructor __proto__="1"><prototype/><toString></toString></constructor>')
  assert.equal(
    [...root.attributes.keys(), ...root.children.map(({ name }) => name)],
    ['__proto__', 'prototype', 'toString'],
  )
})

test('the DOCTYPE may follow comments, and may declare entities', () => {
  const subset = `[<!-- it's ] --><!ENTITY dir "/WEB-INF"><!ENTITY a.b "&dir;/x"><!ATTLIST a k CDATA "]>">]`
  const { root, doctype } = parse(
    `<?xml version="1.0"?><!-- c -->\n<!DOCTYPE a PUBLIC "id"\n 'url' ${subset}><a>&a.b;</a>`,
  )
  assert.equal([doctype.publicId, doctype.systemId, place(doctype), root.text.text], ['id', 'url', '2:1', '/WEB-INF/x'])
})

const faults = [
  ['<a>\n <b>\n</a>', '3:1', "Expected closing tag 'b'"],
  ['<a>\n <b>', '2:2', '<b> is never closed'],
  ['\n<a>', '2:1', '<a> is never closed'],
  ['<a/>\n<b/>', '2:1', 'second root'],
  ['<a>\n x & y</a>', '2:4', 'starts no reference'],
  ['<a k="x?a=1&b=2"/>', '1:12', 'starts no reference'],
  ['<a k="<"/>', '1:4', "must not contain '<'"],
  ['<a>&nbsp;</a>', '1:4', '&nbsp; is not declared'],
  ['<a>&#0;</a>', '1:4', 'not a character'],
  ['<a>&#x110000;</a>', '1:4', 'not a character'],
  ['<a k="1" k="2"/>', '1:10', 'repeated'],
  ['<a k=1/>', '1:4', 'without value'],
  ['<a>\n<!-- x</a>', '2:1', 'Comment is not closed'],
  ['\n<?xml version="1.0"?><a/>', '2:1', 'only at the start'],
  ['<!DOCTYPE a PUBLIC "id><a/>', '1:1', 'DOCTYPE cannot be read'],
  ['<!DOCTYPE a [<!ENTITY e "&e;">]><a>&e;</a>', '1:36', 'contains itself'],
  ['<!DOCTYPE a [<!ENTITY e "<b/>">]><a>&e;</a>', '1:37', 'holds markup'],
  ['', '1:1', 'Start tag expected'],
]
for (const [source, at, cause] of faults) {
  test(`malformed: ${JSON.stringify(source)}`, () => {
    const { root, reported } = parse(source)
    assert.equal(
      [root, ...reported.map(({ name, line, column }) => `${name} ${line}:${column}`)],
      [undefined, `malformed_xml ${at}`],
    )
    assert.match(reported[0].message, cause)
  })
}

test('an entity reads no file', () => {
  const subset = `<!ENTITY e SYSTEM "${import.meta.url}"><!ENTITY % p SYSTEM "${import.meta.url}">%p;`
  const doctype = `<!DOCTYPE a SYSTEM "${import.meta.url}" [${subset}]>`
  const { root, reported } = parse(`${doctype}<a>&e;</a>`)
  assert.equal([root, ...reported.map(({ name }) => name)], [undefined, 'external_entity'])
  assert.equal(parse(`${doctype}<a>unused</a>`).reported, [])
})

test('entities that multiply stop at the limit, even if they end in nothing', () => {
  for (const leaf of ['text', '']) {
    const levels = Array.from({ length: 20 }, (_, n) => `<!ENTITY e${n + 1} "${`&e${n};`.repeat(10)}">`)
    const { reported } = parse(`<!DOCTYPE a [<!ENTITY e0 "${leaf}">${levels.join('')}]><a>&e20;</a>`, {
      entityExpansion: 10_000,
    })
    assert.match(reported[0].fix, 'gusset.limits.entityExpansion')
  }
})

test('nesting stops at the limit', () => {
  const nested = (depth) => '<a>'.repeat(depth) + '</a>'.repeat(depth)
  assert.equal(parse(nested(100)).reported, [])
  const [{ name, column, fix }] = parse(nested(20_000)).reported
  assert.equal([name, column], ['file_limit_exceeded', 301])
  assert.match(fix, 'gusset.limits.xmlDepth')
})

test('any input gives a document or an error, never both and never a crash', () => {
  const pieces =
    `<a> </a> <b/> <a k="v"> < > / " ' = & ; &e; &#1; <!-- --> <![CDATA[ ]]> <? ?> <!DOCTYPE [ ] x é`.split(' ')
  const soup = fc
    .array(fc.constantFrom(...pieces, ' ', '\n', '<!ENTITY e "x">'), { maxLength: 12 })
    .map((parts) => parts.join(''))
  const input = fc.oneof(
    soup,
    soup.map((text) => `<r>${text}</r>`),
    soup.map((text) => `<r ${text}/>`),
    fc.uint8Array(),
  )
  fc.assert(
    fc.property(input, (source) => {
      const { root, reported } = parse(source)
      return (root === undefined) === reported.some(({ severity }) => severity === 'error')
    }),
    { seed: 1, numRuns: 3000 },
  )
})

test('any text survives being escaped and read', () => {
  const escaped = (text) =>
    text.replace(/[<&"]|]]>/g, (found) => [...found].map((one) => `&#${one.codePointAt(0)};`).join(''))
  fc.assert(
    fc.property(fc.string({ unit: 'grapheme' }), (text) => {
      const { root } = parse(`<a k="${escaped(text)}">${escaped(text)}</a>`)
      return root.attributes.get('k').text === text && root.untrimmedText === text
    }),
    { seed: 1, numRuns: 300 },
  )
})
