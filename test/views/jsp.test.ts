import iconv from 'iconv-lite'
import { assert, test } from '#test'
import { createApplication, testPages } from './application.js'

const basePath = `<%
  // As MyEclipse writes it
  String path = request.getContextPath();
  String basePath = request.getScheme()+"://"+request.getServerName()+":"+request.getServerPort()+path+"/";
%>`

const running = testPages(
  [
    ['escapes in text', '<\\% \\${a} $ {b} #{c} \\n', '<% ${a} $ {b} #{c} \\n'],
    [
      'escapes in attributes',
      `<c:out value="\\"a\\" &quot;b&quot; \\\\ \\\${c} \${'}'}" escapeXml="false"/>`,
      '"a" "b" \\ ${c} }',
    ],
    ['a tag may spread over lines, and hold a >', '<s:if\r\n test = "count > 1"\n>y</s:if\n>', 'y'],
    ['a prefix that is not declared is text', '<o:p a=b>${count}</o:p>', '<o:p a=b>2</o:p>'],
    [
      'a library that is declared but not used does no harm',
      '<%@ taglib prefix="d" uri="http://displaytag.sf.net" %>ok',
      'ok',
    ],
    [
      'a library is found through its descriptor',
      '<%@ taglib prefix="w" uri="/WEB-INF/renamed.tld" %><w:property value="count"/>',
      '2',
    ],
    ['isELIgnored', '<%@ page isELIgnored="true" %>${a} <c:out value="${count}"/>', '${a} 2'],
    [
      'trimDirectiveWhitespaces',
      '<%@ page trimDirectiveWhitespaces="true" %>\n<c:if test="true">\n</c:if>\na b',
      '\na b',
    ],
    [
      'jsp:attribute gives an attribute',
      '<c:out><jsp:attribute name="value"> ${count}x </jsp:attribute></c:out>',
      '2x',
    ],
    [
      'one parameter or attribute is printed as Java prints it',
      '<%= request.getParameter("text") %> <%=(String) request.getSession().getAttribute("none")%>',
      '&lt; null',
      'text=<',
    ],
    [
      'Java may stand in an attribute',
      '<% request.setAttribute("a", "x" + 1); %><c:out value="<%= request.getAttribute("a") %>"/>',
      'x1',
    ],
    ['literals that EL chooses between are markup', `<li \${count == 2 ? 'class="on"' : ''}>`, '<li class="on">'],
    [
      'a message with params',
      '<s:text name="greeting"><s:param value="text"/><s:param value="price"/></s:text>',
      '<b>&lt;</b> 1,234.5',
      'text=<',
    ],
    ['a computed key that is missing stays text', '<s:text name="%{text}"/>', '&lt;', 'text=<'],
    [
      'a message can be escaped whole',
      '<s:text name="greeting" escapeHtml="true"><s:param value="text"/><s:param>x</s:param></s:text>',
      '&lt;b&gt;&lt;&lt;/b&gt; x',
      'text=<',
    ],
    [
      'fmt:message',
      '<fmt:message key="greeting"><fmt:param value="a"/><fmt:param>b</fmt:param></fmt:message> <fmt:message key="none"/>',
      '<b>a</b> b ???none???',
    ],
    ['what a date pattern quotes is text', `<s:date name="when" format="'<'yy"/>`, '&lt;21'],
    ['a nice date', '<s:bean name="java.util.Date" var="now"/><s:date name="#now" nice="true"/>', 'an instant ago'],
    ['compress', '<s:compress> <p>\n <b>a b</b> </p></s:compress>', '<p><b>a b</b></p>'],
    ['fmt:bundle', '<fmt:bundle basename="other" prefix="a."><fmt:message key="b"/></fmt:bundle>', 'Other'],
    [
      'fmt:setBundle',
      '<fmt:setBundle basename="other" var="o"/><fmt:message key="a.b" bundle="${o}"/><fmt:setBundle basename="other"/><fmt:message key="a.b" var="m"/>${m}',
      'OtherOther',
    ],
    [
      'fmt:formatDate',
      '<fmt:formatDate value="${when}" pattern="yyyy/MM/dd HH:mm"/> <fmt:formatDate value="${when}"/>',
      '2021/03/04 15:06 Mar 4, 2021',
    ],
    [
      'fmt:formatNumber',
      '<fmt:formatNumber value="${price}" pattern="0.00"/> <fmt:formatNumber value="${price}" type="currency"/> <fmt:formatNumber value="0.5" type="percent"/>',
      '1234.50 $1,234.50 50%',
    ],
    ['fmt:setLocale', '<fmt:setLocale value="de_DE"/><fmt:formatNumber value="${price}"/>', '1.234,5'],
    ['fmt:parseNumber', '<fmt:parseNumber value="${price}" integerOnly="true" var="n"/>${n + 1}', '1235'],
  ],
  {
    pages: {
      '/base.jsp': `${basePath}<base href="<%=basePath%>">`,
      '/fresh.jsp': '<% response.setHeader("Pragma", "no-cache"); response.setDateHeader("Expires", 0); %>',
      '/away.jsp': '<% response.sendRedirect(request.getContextPath() + "/base.jsp"); return; %>',
      '/java.jsp': 'a\n<% int total = 0;\n   for (int i = 0; i < 3; i++) { %>x<% } %>',
    },
    files: {
      'src/demo/Shelf.properties': 'greeting=<b>{0}</b> {1}',
      'src/other.properties': 'a.b=Other',
      'webapp/WEB-INF/renamed.tld': '<taglib><uri>/struts-tags</uri></taglib>',
      'webapp/gbk.jsp': iconv.encode(
        '<%@ page contentType="text/html; charset=GBK" %>中文<%@ include file="gbk.jspf" %>${param.t}',
        'GBK',
      ),
      'webapp/gbk.jspf': iconv.encode('页面', 'GBK'),
      'webapp/meta.jsp': iconv.encode('<meta charset="gb2312">中文', 'GBK'),
      'webapp/latin.jsp': Buffer.from('<%@ page pageEncoding="ISO-8859-1" %>é${param.t}', 'latin1'),
      'webapp/bom.jsp': '\ufeffé',
      'webapp/data.jsp': '<%@ page contentType="application/json" %>{"t": "${param.t}"}',
      'webapp/xml.jspx':
        '<jsp:root xmlns:jsp="http://java.sun.com/JSP/Page" xmlns:c="http://java.sun.com/jsp/jstl/core"><c:if test="true"><![CDATA[<p>]]></c:if></jsp:root>',
    },
  },
)

const get = (path) => running.server.get(path)

test('the basePath idiom', async () => {
  assert.is((await get('/base.jsp')).text, `<base href="${running.server.url}/">`)
})

test('constant headers', async () => {
  const { headers } = await get('/fresh.jsp')
  assert.equal([headers.pragma, headers.expires], ['no-cache', 'Thu, 01 Jan 1970 00:00:00 GMT'])
})

test('a constant redirect', async () => {
  assert.is((await get('/away.jsp')).headers.location, '/base.jsp')
})

test('other Java is reported at its line, and fails that view alone', async () => {
  const { diagnostics, views } = await running.project.check()
  const [first] = diagnostics.filter(({ name }) => name === 'java_in_view')
  assert.equal([first?.file, first?.line, first?.column], ['webapp/java.jsp', 3, 4])
  assert.is(views.total - views.compiled, 1)
  assert.is((await get('/java.jsp')).status, 500)
  await running.server.logged(/java_in_view at webapp\/java.jsp:3/)
})

test('a GBK page is sent in GBK, with references for what that lacks', async () => {
  const { headers, bytes } = await get(`/gbk.jsp?t=${encodeURIComponent('好😀')}`)
  assert.equal([headers['content-type'], iconv.decode(bytes, 'GBK')], ['text/html;charset=GBK', '中文页面好&#128512;'])
})

test('a page that names its encoding only to the browser is read in it', async () => {
  const { headers, bytes } = await get('/meta.jsp')
  assert.equal(
    [headers['content-type'], iconv.decode(bytes, 'GBK')],
    ['text/html;charset=gb2312', '<meta charset="gb2312">中文'],
  )
})

test('a Latin-1 page', async () => {
  assert.is((await get('/latin.jsp?t=%E2%82%AC')).bytes.toString('latin1'), 'é&#8364;')
})

test('a byte-order mark is dropped', async () => {
  assert.is((await get('/bom.jsp')).text, 'é')
})

test('EL in a JSON page is escaped for JSON', async () => {
  assert.equal((await get('/data.jsp?t=%22%5C%0A%26')).json(), { t: '"\\\n&' })
})

test('XML syntax', async () => {
  assert.is((await get('/xml.jspx')).text, '<p>')
})

test('the source of a part is never served', async () => {
  assert.is((await get('/gbk.jspf')).status, 404)
})

test('web.xml gives preludes and turns EL off, and a UTF-8 application needs no iconv-lite', async () => {
  const group =
    '<url-pattern>*.jsp</url-pattern><el-ignored>true</el-ignored><include-prelude>/top.jspf</include-prelude>'
  const project = createApplication(
    { '/a.jsp': '${a}' },
    {
      files: {
        'webapp/top.jspf': 'top ',
        'webapp/WEB-INF/web.xml': `<web-app><jsp-config><jsp-property-group>${group}</jsp-property-group></jsp-config></web-app>`,
      },
    },
  )
  const server = await project.serve()
  const { text } = await server.get('/a.jsp')
  await server.stop()
  assert.is(text, 'top ${a}')
  assert.not.match(project.read('dist/server.js'), 'gb18030')
})
