import { assert, test } from '#test'
import { placesIn, projectOf } from './pages.js'

/** A template, and what it gives for `?text=<a b>`. */
const cases = [
  [
    '${text} ${count} ${price} ${price?c} ${active} ${people[0].name} ${scores.ann} ${scores["bob"]}',
    '&lt;a b&gt; 3 1,234.5 1234.5 true Ann 3 5',
  ],
  [
    '${text?html}${text?no_esc}<#noautoesc>${text}</#noautoesc>${"<b>"?no_esc + text}',
    '&lt;a b&gt;<a b><a b><b>&lt;a b&gt;',
  ],
  [
    '<a href="?q=${text?url}"><script>f("${text?js_string}")</script>',
    '<a href="?q=%3Ca%20b%3E"><script>f("\\u003Ca b\\u003E")</script>',
  ],
  [
    '<a href="?q=<#compress>${text}</#compress>&r=<#attempt>${text}<#recover></#attempt>">',
    '<a href="?q=%3Ca%20b%3E&r=%3Ca%20b%3E">',
  ],
  ['<#assign q = text?url><a href="?q=${q}">', '<a href="?q=%3Ca%20b%3E">'],
  ['${nobody!"-"} ${(nobody.name)!"-"} ${unheard!1} [${absent!}] ${people[1].nick!people[1].name}', '- - 1 [] Bob'],
  [
    '${nobody???c} ${(people[0].nick)???c} ${unheard???c} ${none?has_content?c} ${text?has_content?c}',
    'false true false false true',
  ],
  ['<#if count gt 5>a<#elseif (count >= 3) && !fails && colour == "green">b<#else>c</#if>', 'b'],
  ['${7 / 2} ${7 % 4} ${-count + 1} ${"n" + count} ${"x${price}"} ${([1] + [2])?size}', '3.5 3 -2 n3 x1,234.5 2'],
  [
    '<#list people as p>${p?counter}${p.name}${p_has_next?then("+", "")}${p?item_parity}<#sep>, </#list>',
    '1Ann+odd, 2Bobeven',
  ],
  [
    '<#list none as x>${x}<#else>empty</#list> <#list colours>(<#items as c>${c?cap_first}</#items>)</#list>',
    'empty (RedGreenBlue)',
  ],
  ['<#list scores as name, n>${name}=${n};</#list><#list {"a": 1}?keys as k>${k}</#list>', 'ann=3;bob=5;a'],
  [
    '<#list 1..9 as n><#if n == 2><#continue><#elseif n == 4><#break></#if>${n}</#list> <#list 3..1 as n>${n}</#list> <#list 0..<0 as n>x</#list>',
    '13 321 ',
  ],
  [
    '<#assign sum = 0><#list people as p><#assign sum += p.age></#list>${sum} <#assign box><b>${text}</b></#assign>${box}',
    '47 <b>&lt;a b&gt;</b>',
  ],
  ['<#if active><#assign text = "set"></#if><#if fails><#assign count = 0></#if>${text} ${count}', 'set 3'],
  ['<#switch count><#case 1>a<#break><#case 3>b<#case 4>c<#break><#default>d</#switch>', 'bc'],
  [
    '<@box title=text>${count}</@box><#macro box title count=2><h1>${title}${count}</h1><#nested></#macro>',
    '<h1>&lt;a b&gt;2</h1>3',
  ],
  ['<#macro twice><#list 1..2 as n><#nested n * 10></#list></#macro><@twice; x>${x} </@twice>', '10 20 '],
  [
    '<#macro m n rest...><#local n = n + 1><#if n == 2><#return></#if>${n}${rest?join("")}</#macro><@m 1/><@m 2 "a" "b"/>',
    '3ab',
  ],
  [
    '<#macro field name><@s.textfield name="${name}" theme="simple"/></#macro><@field name="count"/>',
    '<input type="text" name="count" value="3" id="count"/>',
  ],
  [
    '<#include "parts/head.ftl"><@shout "x"/>${site}<#list people as p><#include "*/parts/row.ftl"></#list>',
    '[head]X!Shop(ANN!)(BOB!)',
  ],
  ['<#import "parts/head.ftl" as lib><#assign site = "mine"><@lib.sign/> ${lib.site} ${site}', 'by Shop Shop mine'],
  [
    '<@s.url var="u" action="case0"><@s.param name="n" value=count/></@s.url>${u} <@s.if test="count == 3">y</@s.if><@s.else>n</@s.else>',
    '/case0.action?n=3 y',
  ],
  [
    '<@s.select name="x" list=colours?filter(c -> c != "red")?map(c -> c?upper_case) theme="simple"/>',
    '<select name="x" id="x"><option value="GREEN">GREEN</option><option value="BLUE">BLUE</option></select>',
  ],
  [
    '${" a "?trim?left_pad(3, "*")} ${"a.b"?replace(".", "$&")} ${"a1"?replace("(\\\\d)", "[$1]", "r")} ${"abc"[1..]} ${"a,b"?split(",")?last} ${"a b"?capitalize} ${"a:b"?keep_after(":")}',
    '**a a$&amp;b a[1] bc b A B b',
  ],
  [
    '${colours?sort?first} ${people?sort_by("age")[0].name} ${colours?reverse?join("/")} ${colours?seq_contains("red")?c} ${colours[0..1]?size} ${scores?values?size}',
    'blue Bob blue/green/red true 2 2',
  ],
  [
    '${price?string("0.00")} ${price?round} ${price?int?c} ${"4"?number + 1} ${active?string("y", "n")} ${price?string.computer}',
    '1234.50 1,235 1234 5 y 1234.5',
  ],
  [
    '${when?string("yyyy-MM-dd")} ${when?date} <#setting datetime_format="HH:mm"><#setting number_format="0.0">${when?datetime} ${count}',
    '2021-03-04 Mar 4, 2021 15:06 3.0',
  ],
  [
    '${people[0].greet(text)} ${action.getText("red")} ${getText("count")} ${RequestParameters.text} ${Request.loose.k}[${base}${request.contextPath}]',
    'Ann greets &lt;a b&gt; Rot How many &lt;a b&gt; &lt;a b&gt;[]',
  ],
  ['<#attempt>lost ${broken()}<#recover>recovered</#attempt> <#compress>  a   b  </#compress>', 'recovered a b'],
  [
    '<#assign gone = unheard!><#list gone as x>x</#list>${(gone == "")?c} <#list absent![] as x>${x?length}</#list>${(nobody.name?trim)!"-"} ${.vars["count"]}',
    'true - 3',
  ],
  [
    '<#assign day = "dd.MM."><#assign xs = []><#list people as p><#assign xs = xs + [p.age * 100]></#list>${when?string(day)} ${xs?join(" ")} ${xs[0] + 1} ${xs[0]?string("0.0")}',
    '04.03. 3,000 1,700 3,001 3000.0',
  ],
  ['<#list [count] as n><#include "parts/down.ftl"></#list>', '321'],
  ['[#ftl][#if count > 2]${count}[/#if]<#if>', '3<#if>'],
  ['<#ftl output_format="plainText">${text}', '<a b>'],
]

const project = projectOf({
  ...Object.fromEntries(cases.map(([template], index) => [`case${index}.ftl`, template])),
  'echo.ftl':
    '${text}<@s.textfield name="a" value=text theme="simple"/><@s.textfield name="b" value="=${text}" theme="simple"/>',
  'webapp/WEB-INF/parts/head.ftl':
    '[head]<#assign site = "Shop"><#macro shout word>${word?upper_case}!</#macro><#macro sign>by ${site}</#macro>',
  'webapp/WEB-INF/parts/down.ftl': '${n}<#if n gt 1><#list [n - 1] as n><#include "down.ftl"></#list></#if>',
  'webapp/WEB-INF/parts/row.ftl': '(<@shout p.name/>)',
})
let server
test.before(async () => {
  server = await project.serve()
})
test.after(() => server.stop())

for (const [index, [template, expected]] of cases.entries()) {
  test(template, async () => {
    assert.is((await server.get(`/case${index}.action?text=%3Ca+b%3E`)).text.replaceAll('\n', ''), expected)
  })
}

test('what a template computes is never read as OGNL by a tag', async () => {
  const { text } = await server.get('/echo.action?text=%25%7B1%2B1%7D')
  assert.is(text.match(/%\{1\+1\}/g).length, 3)
})

test('none of these templates has a diagnostic, and their code passes the compiler', async () => {
  assert.equal(
    (await project.diagnostics()).filter(({ file }) => /case\d+/.test(file)),
    [],
  )
  assert.is(await project.typecheck(), '')
})

test('a fault is reported at its place, and fails its own view alone', async () => {
  const doubling = Array.from({ length: 25 }, (_, n) => `<#macro m${n}><@m${n + 1}/><@m${n + 1}/></#macro>`).join('')
  const faults = {
    'syntax.ftl': ['a\n<#if count>', 'freemarker_syntax 2:1'],
    'builtin.ftl': ['${text?eval}', 'freemarker_unsupported 1:8'],
    'arity.ftl': ['${text?replace("a")}', 'freemarker_mistake 1:8'],
    'recursion.ftl': ['<#macro m><@m/></#macro><@m/>', 'freemarker_unsupported 1:11'],
    'computed.ftl': ['<#include text>', 'freemarker_unsupported 1:1'],
    'file.ftl': ['<#include "nowhere.ftl">', 'freemarker_mistake 1:1'],
    'macro.ftl': ['<#macro box a></#macro><@box b=1/>', 'freemarker_mistake 1:30'],
    'tag.ftl': ['<@s.textfeld/>', 'freemarker_mistake 1:1'],
    'break.ftl': ['<#break>', 'freemarker_mistake 1:1'],
    'function.ftl': ['<#function f><#return 1></#function>${f()}', 'freemarker_unsupported 1:39'],
  }
  const broken = projectOf({
    ...Object.fromEntries(Object.entries(faults).map(([file, [template]]) => [file, template])),
    'doubling.ftl': `${doubling}<#macro m25></#macro><@m0/>`,
    'misspelt.ftl': '${people[0].nmae}|${cuont}',
  })
  const diagnostics = await broken.diagnostics()
  for (const [file, [, place]] of Object.entries(faults)) assert.equal(placesIn(diagnostics, file), [place])
  assert.match(diagnostics.find(({ file }) => file.endsWith('doubling.ftl')).message, 'more than 10000 macro calls')
  const fixes = diagnostics.filter(({ file }) => file.endsWith('misspelt.ftl')).map(({ fix }) => fix)
  assert.equal(fixes, ['Did you mean "name"?', 'Did you mean "count"?'])

  const running = await broken.serve()
  const statuses = [(await running.get('/builtin.action')).status, (await running.get('/misspelt.action')).status]
  await running.stop()
  assert.equal(statuses, [500, 200])
})
