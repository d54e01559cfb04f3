import { assert, test } from '#test'
import { testPages } from './application.js'

const running = testPages(
  [
    [
      'a part sets variables and declares prefixes',
      '<%@ include file="/WEB-INF/prelude.jspf" %><x:out value="${root}"/>',
      'Shelf!',
    ],
    [
      'a part may change a variable in a branch',
      '<c:set var="root" value="old"/><%@ include file="../maybe.jspf" %>${root}',
      'old',
    ],
    [
      'an included page has its own page scope, and shares the action’s',
      '<c:set var="title" value="outer"/><jsp:include page="/WEB-INF/setter.jsp"/> ${title} <s:property value="#shared"/>',
      'Shelf outer 7',
    ],
    [
      'an included page sees the iterator',
      '<s:iterator value="books" var="b"><s:include value="/WEB-INF/row.jsp?n=%{pages}"/></s:iterator>',
      '[Emma 30 30][Ulysses 70 70]',
    ],
    [
      'a page includes itself',
      '<s:iterator value="books"><s:include value="/WEB-INF/tree.jsp"/></s:iterator>',
      '(Emma(One(Intro))(Two))(Ulysses)',
    ],
    [
      'a computed include selects among the views',
      '<jsp:include page="/WEB-INF/pick/${text}.jsp"/>',
      'picked b',
      'text=b',
    ],
    [
      'so does one that is a concatenation',
      `<s:include value="%{'/WEB-INF/pick/' + text + '.jsp'}"/>`,
      'picked a',
      'text=a',
    ],
    [
      'one among many views still sees the stack and the variables',
      '<s:set var="n" value="count"/><jsp:include page="/WEB-INF/many/${count}.jsp"/>',
      '2 Shelf 3',
    ],
    [
      'a static file and an action are included',
      '<jsp:include page="/note.html"/> <c:import url="/page-plain.action" var="v"/>[${v}]',
      '${raw} [<i>Shelf</i>]',
    ],
    [
      'a forward drops what came before',
      'lost<jsp:forward page="/WEB-INF/row.jsp"><jsp:param name="n" value="4"/></jsp:forward>${broken}',
      '[Shelf  4]',
    ],
    ['a forward to an action', '<jsp:forward page="/page-plain.action"/>', '<i>Shelf</i>'],
    [
      'a tag file takes attributes, fragments and a body',
      '<t:box title="${text}" wide="true"><jsp:attribute name="foot"><s:property value="count"/></jsp:attribute><jsp:body>${title}</jsp:body></t:box>',
      '&lt;|wide|Shelf|2',
      'text=<',
    ],
    ['an attribute that is not given is null', '<t:box>x</t:box>', '||x|'],
    ['a tag file runs its body in a loop', '<t:each items="${words}">[${word}]</t:each>', '[b][c][a]'],
    ['a tag file uses itself', '<t:tree book="${books[0]}"/>', '(Emma(One(Intro))(Two))'],
    ['a tag file takes any attributes', '<t:any a="1" b="${count}"/>', 'a=1;b=2;'],
    [
      'a page inserts a definition',
      '<tiles:insertDefinition name="base"><tiles:putAttribute name="title" value="${text}"/><tiles:putAttribute name="body"><b>${count}</b></tiles:putAttribute></tiles:insertDefinition>',
      '&lt;|<b>2</b>||',
      'text=<',
    ],
    [
      'a page inserts a template',
      '<tiles:insertTemplate template="/WEB-INF/inner.jsp"><tiles:putAttribute name="left" value="L"/><tiles:putAttribute name="site" value="S"/></tiles:insertTemplate>',
      'L+S',
    ],
  ],
  {
    pages: {
      ...Object.fromEntries(
        Array.from({ length: 30 }, (_, index) => [`/WEB-INF/many/${index}.jsp`, `${index} \${title} \${n + 1}`]),
      ),
      faulty: '<c:if test="${not empty text}"><jsp:include page="/WEB-INF/java.jsp"/></c:if>fine',
      '/WEB-INF/java.jsp': '<% run(); %><jsp:include page="java.jsp"/>',
      '/WEB-INF/pair.jsp': '(<tiles:insertAttribute name="a"/> <tiles:insertAttribute name="b"/>)',
      plain: '<i>${title}</i>',
      guarded: '<jsp:include page="/WEB-INF/guard.jsp"/>${broken}',
      '/WEB-INF/guard.jsp': '<c:if test="${empty text}"><c:redirect url="/page-plain.action"/></c:if>',
      '/WEB-INF/prelude.jspf': '<%@ taglib prefix="x" uri="jakarta.tags.core" %><x:set var="root" value="${title}!"/>',
      '/WEB-INF/maybe.jspf': '<c:if test="${count gt 5}"><c:set var="root" value="new"/></c:if>',
      '/WEB-INF/setter.jsp': '${title}<c:set var="title" value="inner"/><s:set var="shared" value="7"/>',
      '/WEB-INF/row.jsp': '[${title} <s:property value="#b.pages"/> ${param.n}]',
      '/WEB-INF/tree.jsp': '(${title}<s:iterator value="parts"><s:include value="tree.jsp"/></s:iterator>)',
      '/WEB-INF/pick/a.jsp': 'picked a',
      '/WEB-INF/pick/b.jsp': 'picked b',
      '/WEB-INF/tags/box.tag': `<%@ attribute name="title" %><%@ attribute name="wide" type="java.lang.Boolean" %><%@ attribute name="foot" fragment="true" %>\${title}|\${wide ? 'wide' : ''}|<jsp:doBody/>|<jsp:invoke fragment="foot"/>`,
      '/WEB-INF/tags/each.tag':
        '<%@ attribute name="items" required="true" %><%@ variable name-given="word" %><c:forEach items="${items}" var="word"><jsp:doBody/></c:forEach>',
      '/WEB-INF/tags/tree.tag':
        '<%@ attribute name="book" %>(${book.title}<c:forEach items="${book.parts}" var="part"><t:tree book="${part}"/></c:forEach>)',
      '/WEB-INF/tags/any.tag':
        '<%@ tag dynamic-attributes="rest" %><c:forEach items="${rest}" var="e">${e.key}=${e.value};</c:forEach>',
      '/WEB-INF/layout.jsp':
        '<tiles:getAsString name="title"/>|<tiles:insertAttribute name="body"/>|<tiles:insertAttribute name="aside" ignore="true"/>|<tiles:importAttribute name="links"/><c:forEach items="${links}" var="link"><tiles:insertAttribute value="${link}"/></c:forEach>',
      '/WEB-INF/inner.jsp': '<tiles:insertAttribute name="left"/>+<tiles:useAttribute name="site" id="s"/>${s}',
    },
    files: {
      'webapp/note.html': '${raw}',
      'webapp/WEB-INF/tiles.xml': `<tiles-definitions>
        <definition name="base" template="/WEB-INF/layout.jsp">
          <put-attribute name="title" value="Base"/>
          <put-attribute name="site" value="Site" cascade="true"/>
          <put-list-attribute name="links"/>
        </definition>
        <definition name="linked" extends="base">
          <put-attribute name="title" expression="OGNL:title"/>
          <put-attribute name="body" value="/WEB-INF/pages/plain.jsp"/>
          <put-list-attribute name="links"><add-attribute value="/WEB-INF/pick/a.jsp"/></put-list-attribute>
        </definition>
        <definition name="nested" extends="linked">
          <put-attribute name="aside">
            <definition template="/WEB-INF/inner.jsp"><put-attribute name="left" value="named.b"/></definition>
          </put-attribute>
          <put-list-attribute name="links" inherit="true"><add-attribute value="!"/></put-list-attribute>
        </definition>
        <definition name="named.*" template="/WEB-INF/pick/{1}.jsp"/>
        <definition name="pair" template="/WEB-INF/pair.jsp">
          <put-attribute name="a" value="pair.1"/>
          <put-attribute name="b" value="pair.2"/>
        </definition>
        <definition name="pair.*" template="/WEB-INF/pair.jsp">
          <put-attribute name="a" value="a{1}"/>
          <put-attribute name="b" value="b{1}"/>
        </definition>
        <definition name="long*" extends="long{1}x"/>
        <definition name="circle" extends="circle"/>
      </tiles-definitions>`,
    },
    actions: `
      <action name="nested" class="demo.Shelf"><result type="tiles">nested</result></action>
      <action name="pair" class="demo.Shelf"><result type="tiles">pair</result></action>
      <action name="long" class="demo.Shelf"><result type="tiles">long</result></action>
      <action name="wild" class="demo.Shelf"><result type="tiles">named.a</result></action>
      <action name="bodiless" class="demo.Shelf"><result type="tiles">base</result></action>
      <action name="misspelt" class="demo.Shelf"><result type="tiles">nestde</result></action>
      <action name="circle" class="demo.Shelf"><result type="tiles">circle</result></action>
      <action name="computed" class="demo.Shelf"><result type="tiles">link\${text}</result></action>`,
  },
)

const get = (path) => running.server.get(path)

test('a redirect in an included page stops the page around it', async () => {
  const { status, headers } = await get('/page-guarded.action')
  assert.equal([status, headers.location], [302, '/page-plain.action'])
})

test('an included page that does not compile fails only the requests that reach it', async () => {
  assert.is((await get('/page-faulty.action')).text, 'fine')
  assert.is((await get('/page-faulty.action?text=a')).status, 500)
})

test('a computed include cannot leave its folder for WEB-INF', async () => {
  assert.is((await get('/page-5.action?text=../row')).status, 404)
})

test('a definition inherits, nests, cascades and extends lists', async () => {
  assert.is((await get('/nested.action')).text, 'Shelf|<i>Shelf</i>|picked b+Site|picked a!')
})

test('definitions inside each other may share a template', async () => {
  assert.is((await get('/pair.action')).text, '((a1 b1) (a2 b2))')
})

test('a line of definitions has a limit', async () => {
  assert.is((await get('/long.action')).status, 500)
  await running.server.logged(/extends a line of more than 50 others/)
})

test('a definition is found by wildcard', async () => {
  assert.is((await get('/wild.action')).text, 'picked a')
})

test('a computed name selects among the definitions', async () => {
  assert.is((await get('/computed.action?text=ed')).text, 'Shelf|<i>Shelf</i>||picked a')
  assert.is((await get('/computed.action?text=other')).status, 404)
})

test('a faulty definition is reported, and fails its request alone', async () => {
  const names = (await running.project.diagnostics()).map(({ name }) => name)
  const faults = {
    bodiless: 'missing_tiles_attribute',
    misspelt: 'unknown_tiles_definition',
    circle: 'invalid_tiles_definition',
  }
  for (const [action, name] of Object.entries(faults)) {
    assert.ok(names.includes(name), name)
    assert.is((await get(`/${action}.action`)).status, 500)
  }
})
