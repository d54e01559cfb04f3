import { runInNewContext } from 'node:vm'
import fc from 'fast-check'
import { parseFragment } from 'parse5'
import { assert, test } from '#test'
import { testPages } from './application.js'

const printers = [
  '${text}',
  '<s:property value="text"/>',
  '<c:out value="${text}"/>',
  '<%= request.getParameter("text") %>',
]

/** Each must come out as the text itself. */
const inText = [
  ...printers,
  '${param.text}',
  '<s:property value="none" default="%{text}"/>',
  '<s:property value="#attr.none" default="%{text}"/>',
  '<s:property value="text" escapeHtml="false" escapeXml="true"/>',
  '<s:set var="v" value="text"/>${v}',
  '<s:set var="v" trimBody="false">${text}</s:set><s:property value="#v"/>',
  '<s:set var="v" scope="request">[${text}]</s:set><c:set var="r" value="${text}" scope="request"/>${requestScope.r}',
  '<s:push value="text"><s:property/></s:push>',
  '<s:iterator value="{text}"><s:property/></s:iterator>',
  '<s:bean name="demo.Book"><s:param name="title" value="text"/>${title}</s:bean>',
  '<s:text name="echo"><s:param value="text"/></s:text>',
  '<s:text name="echo" var="v"><s:param value="text"/></s:text>${v}',
  '<s:text name="%{text}"/>',
  '<s:i18n name="demo.Shelf"><s:text name="echo"><s:param value="#parameters.text"/></s:text></s:i18n>',
  '<fmt:message key="echo"><fmt:param value="${text}"/></fmt:message>',
  '${fn:escapeXml(text)}',
  '<c:out value="${none}" default="${text}"/>',
  '<s:include value="/WEB-INF/echo.jsp"><s:param name="echo" value="text"/></s:include>',
  '<jsp:include page="/WEB-INF/echo.jsp?echo=${text}"/>',
  '<s:action name="page-echo" executeResult="true"/>',
  '<t:echo value="${text}"/>',
  '<tiles:insertTemplate template="/WEB-INF/tile.jsp"><tiles:putAttribute name="a" value="${text}"/></tiles:insertTemplate>',
]
/** Text that has been through markup on its way. */
const viaMarkup = ['<s:set var="v" trimBody="false">${text}</s:set>${v}', '${fn:escapeXml(text)}']

const inTitle = [
  ...viaMarkup.map((printer) => `<a title=${printer} ></a>`),
  ...printers.flatMap((printer) => [
    `<a title="${printer}"></a>`,
    `<a title='${printer}'></a>`,
    `<a title=${printer} ></a>`,
  ]),
  '<s:a href="#" title="%{text}"/>',
]
const inQuery = [
  ...viaMarkup.map((printer) => `<a href="/x?t=${printer}"></a>`),
  ...printers.map((printer) => `<a href="/x?a=1&amp;t=${printer}"></a>`),
  '<s:a action="page-echo"><s:param name="t" value="text"/></s:a>',
  '<s:a href="/x?t=%{text}"/>',
  `<a href='<s:url value="/x"><s:param name="t" value="text"/></s:url>'></a>`,
  '<a href="<c:url value="/x"><c:param name="t" value="${text}"/></c:url>"></a>',
]
const asUrl = [
  ...viaMarkup.map((printer) => `<a href="${printer}"></a>`),
  ...printers.map((printer) => `<a href="${printer}"></a>`),
  '<s:a href="%{text}"/>',
  '<s:a value="%{text}" anchor="%{text}"/>',
  '<s:a action="%{text}" namespace="%{text}"/>',
  '<a href="<c:url value="${text}"/>"></a>',
]
const inScript = [
  `<script>take('\${text}')</script>`,
  '<script>take(`${text}`)</script>',
  ...printers.map((printer) => `<a onclick="take('${printer}')"></a>`),
  `<a onclick="take('<s:property value="text" escapeJavaScript="true"/>')"></a>`,
]
/** These may change the text, or fail to parse at a line break, but are never more than one string. */
const asOneString = [
  ...viaMarkup.flatMap((printer) => [
    `<a onclick="take('${printer}', '${printer}')"></a>`,
    `<script>take('${printer}', \`${printer}\`)</script>`,
  ]),
  `<script>take('<s:property value="text"/>', "<c:out value="\${text}"/>")</script>`,
]
const inert = ['<a ${text}></a>', '<a><!-- ${text} --></a>', '<a><style>a { content: "${text}" }</style></a>']

const groups = {
  inText: inText.map((source) => `<p>${source}</p>`),
  inTitle,
  inQuery,
  asUrl,
  inScript,
  inert,
  asOneString,
}
const running = testPages([], {
  pages: {
    ...Object.fromEntries(Object.entries(groups).map(([name, sources]) => [name, sources.join('')])),
    echo: '${text}',
    '/WEB-INF/echo.jsp': '${param.echo}',
    '/WEB-INF/tile.jsp': '<tiles:insertAttribute name="a"/>',
    '/WEB-INF/tags/echo.tag': '<%@ attribute name="value" %>${value}',
  },
  files: { 'src/demo/Shelf.properties': 'echo={0}' },
})

const hostile = [
  '<',
  '>',
  '"',
  "'",
  '`',
  '&',
  '&amp;',
  '\\',
  '\n',
  ' ',
  '=',
  '#',
  '%',
  '%22',
  '+',
  '/',
  '?',
  '{0}',
  '${1+1}',
  '%{1+1}',
  '</script>',
  '</style>',
  '<!--',
  '-->',
  '<b>',
  ' onclick=',
  'javascript:',
  'java\tscript:',
  '\u2028',
  'é',
  '😀',
  'a',
]
const texts = fc.array(fc.oneof(fc.constantFrom(...hostile), fc.string({ minLength: 1, maxLength: 3 })), {
  minLength: 1,
  maxLength: 6,
})

const attribute = (element, name) => element.attrs.find((found) => found.name === name)?.value

function property(group, check) {
  test(`any text stays text: ${group}`, () =>
    fc.assert(
      fc.asyncProperty(texts, async (pieces) => {
        const text = pieces.join('')
        const response = await running.server.post(`/page-${group}.action`, { text })
        assert.is(response.status, 200)
        const { childNodes } = parseFragment(response.text)
        assert.is(childNodes.length, groups[group].length)
        for (const [index, element] of childNodes.entries()) check(element, text, groups[group][index])
      }),
      { seed: 4, includeErrorInReport: true, numRuns: 60, examples: hostile.map((text) => [[text]]) },
    ))
}

property('inText', ({ childNodes }, text, source) =>
  assert.equal(
    childNodes.map(({ value }) => value),
    [text],
    source,
  ),
)

property('inTitle', (element, text, source) => {
  assert.equal(
    element.attrs.filter(({ name }) => name !== 'href'),
    [{ name: 'title', value: text }],
    source,
  )
})

property('inQuery', (element, text, source) => {
  assert.is(new URL(attribute(element, 'href'), 'http://localhost').searchParams.get('t'), text, source)
})

property('asUrl', (element, _, source) => {
  const href = attribute(element, 'href')
  assert.is(element.attrs.length, 1, source)
  if (URL.canParse(href)) assert.is.not(new URL(href).protocol, 'javascript:', source)
})

property('inScript', (element, text, source) => {
  const taken: string[] = []
  runInNewContext(attribute(element, 'onclick') ?? element.childNodes[0].value, { take: (value) => taken.push(value) })
  assert.equal(taken, [text], source)
})

property('asOneString', (element, text, source) => {
  const taken: unknown[][] = []
  const script = attribute(element, 'onclick') ?? element.childNodes[0].value
  if (!text.includes('\n')) {
    runInNewContext(script, { take: (...values) => taken.push(values) })
    assert.ok(
      taken.length === 1 && taken[0]?.length === 2 && taken[0].every((value) => typeof value === 'string'),
      source,
    )
  }
})

property('inert', (element, _, source) => {
  assert.ok(element.childNodes.length <= 1 && element.attrs.length <= 1, source)
  assert.ok(
    element.attrs.every(({ value }) => value === ''),
    source,
  )
})
