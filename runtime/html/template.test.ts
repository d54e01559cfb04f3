import { runInNewContext } from 'node:vm'
import fc from 'fast-check'
import { parseFragment } from 'parse5'
import { assert, test } from '#test'
import { html, trustedHtml } from './template.js'

const is = (markup, expected) => assert.is(String(markup), expected)

test('text is escaped, and markup is not escaped again', () => {
  is(
    html`<p>${'<b>&"\''}${html`<i>${'<'}</i>`}${trustedHtml('<hr>')}</p>`,
    '<p>&lt;b&gt;&amp;&quot;&#39;<i>&lt;</i><hr></p>',
  )
})

test('lists are joined, and absent values leave nothing', () => {
  is(html`${[1, ['<', html`<br>`], new Set([2n])]}|${null}${undefined}${false}|${0}`, '1&lt;<br>2||0')
})

test('an attribute takes text, and gets quotes if it has none', () => {
  is(
    html`<a title='${"it's"}' id=${'a b'} aria-expanded="${false}">`,
    `<a title='it&#39;s' id="a b" aria-expanded="false">`,
  )
  is(html`<a title="${html`<b class="x">${'&'}</b>`}">`, '<a title="&lt;b class=&quot;x&quot;&gt;&amp;&lt;/b&gt;">')
})

test('a tag takes an object of attributes, or the name of one', () => {
  const attributes = { disabled: true, hidden: false, 'aria-busy': false, title: '"', formaction: 'javascript:x' }
  is(
    html`<input ${attributes} ${'checked'} ${false}>`,
    '<input disabled aria-busy="false" title="&quot;" formaction="about:invalid#blocked" checked >',
  )
  assert.throws(() => html`<input ${'onfocus=x'}>`, 'not the name of an attribute')
  assert.throws(() => html`<input ${{ 'a onfocus': 'x' }}>`, 'not the name of an attribute')
})

test('a whole URL cannot run a script', () => {
  for (const url of ['javascript:x', ' JavaScript:x', 'java\tscript:x', '\u0001javascript:x', 'data:text/html,x']) {
    is(html`<a href="${url}">`, '<a href="about:invalid#blocked">')
  }
  is(html`<a href="${'javascript'}://x">`, '<a href="about:invalid#blocked://x">')
  is(html`<a href="${'java'}${'script:x'}">`, '<a href="javascript%3Ax">')
  is(html`<a href="${'https://example.com/?a=1&b=2'}">`, '<a href="https://example.com/?a=1&amp;b=2">')
})

test('a part of a URL is percent-encoded', () => {
  is(html`<a href="/${'/evil'}?q=${'a&b é'}">`, '<a href="/%2Fevil?q=a%26b%20%C3%A9">')
})

test('a style keeps colours and lengths, and nothing that ends a declaration', () => {
  is(
    html`<p style="color: ${'#c00'}; width: ${'1;x:url(y)'}">`,
    '<p style="color: #c00; width: 1\\3b x\\3a url\\28 y\\29 ">',
  )
  is(html`<style>a { color: ${'</style>'} }</style>`, '<style>a { color: \\3c \\2f style\\3e  }</style>')
})

test('a script gets data as JSON', () => {
  const data = { list: [1, null, '</script>'], 'a"b': true }
  const text = parseFragment(String(html`<script type="application/json">${data}</script>`)).childNodes[0].childNodes[0]
    .value
  assert.equal(JSON.parse(text), data)
})

test('a place that cannot be made safe is refused, with the text before it', () => {
  assert.throws(() => html`<${'b'}>`, 'name of a tag')
  assert.throws(() => html`<h${1}>`, 'name of a tag')
  assert.throws(() => html`<a ${'onclick'}="x">`, 'name of an attribute')
  assert.throws(() => html`<a href=/x/${1}>`, /needs quotes.*href=\/x\//)
  assert.throws(() => html`<a title="${1}`, 'must close')
  assert.throws(() => html`<p>${Promise.resolve(1)}</p>`, 'Await it')
})

test('any text comes back from the parser and from the script as it went in', () => {
  const pieces = [
    '"',
    "'",
    '`',
    '\\',
    '<',
    '>',
    '&',
    '&lt;',
    '</script>',
    '</textarea>',
    '-->',
    '${',
    '\n',
    ' ',
    '\u2028',
    'é',
    '😀',
    'a',
  ]
  const texts = fc.array(fc.constantFrom(...pieces), { minLength: 1 }).map((chosen) => `x${chosen.join('')}`)
  const property = fc.property(texts, (text) => {
    const page = html`<p title="${text}" id=${text} onclick="seen.push(${text}, '${text}')">${text}</p><!-- ${text}> --><textarea>${text}</textarea><script>// it's
      seen.push(${text}, "${text}", '${text}', \`${text}\`)</script>`
    const [paragraph, comment, area, script, ...rest] = parseFragment(String(page)).childNodes
    const [title, id, onclick, ...others] = paragraph.attrs.map(({ value }) => value)
    assert.equal([comment.nodeName, rest, others], ['#comment', [], []])
    const seen = [title, id, paragraph.childNodes[0].value, area.childNodes[0].value]
    runInNewContext(`${onclick};${script.childNodes[0].value}`, { seen })
    assert.equal(seen, Array(10).fill(text))
  })
  fc.assert(property, { seed: 4, numRuns: 150 })
})
