import { assert, test } from '#test'
import { createApplication } from './application.js'

/** A diagnostic, a page that has it on its second line, and a part of the message. */
const cases = [
  ['invalid_jsp', '<s:if test="true">', '<s:if> is never closed'],
  ['invalid_jsp', '</s:if>', 'closes nothing'],
  ['invalid_jsp', '<s:if test="true"><s:push value="top"></s:if>', '<s:push> of line 2 is open'],
  ['invalid_jsp', '<s:if test=true>', 'not an attribute'],
  ['invalid_jsp', '${a', 'never closed'],
  ['invalid_jsp', '<%-- a', 'never closed'],
  ['invalid_jsp', '<%@ inclde file="a" %>', 'no "inclde" directive'],
  ['invalid_jsp', '<s:push value="top">'.repeat(300), 'nested more than 200'],
  ['java_in_view', '<%= new java.util.Date() %>', 'new java.util.Date()'],
  ['java_in_view', '<%! int hits; %>', 'int hits'],
  ['unknown_tag', '<s:propery/>', 'no tag "propery"'],
  ['unknown_tag', '<s:constructor/>', 'no tag "constructor"'],
  ['unknown_tag_library', '<%@ taglib prefix="d" uri="http://displaytag.sf.net" %><d:table/>', 'displaytag'],
  ['unknown_tag_attribute', '<s:property vaule="title"/>', '"vaule"'],
  ['missing_tag_attribute', '<s:if>a</s:if>', '"test"'],
  ['computed_tag_attribute', '<s:set var="%{title}" value="1"/>', '"var"'],
  ['invalid_tag_attribute', '<s:set var="a" value="1" scope="global"/>', '"scope"'],
  ['misplaced_tag', '<s:else>a</s:else>', '<s:else>'],
  ['misplaced_tag', '<c:when test="true"/>', '<c:when>'],
  ['missing_include', '<%@ include file="none.jspf" %>', '/WEB-INF/pages/none.jspf'],
  ['missing_include', '<jsp:include page="/none.jsp"/>', '/none.jsp'],
  ['unknown_view_class', '<s:bean name="demo.Bok"/>', 'demo.Bok'],
  ['unknown_bean_param', '<s:bean name="demo.Book"><s:param name="page" value="1"/></s:bean>', '"page"'],
  ['unknown_action', '<s:url action="nowhere"/>', 'nowhere'],
  ['unknown_action', '<s:a action="nowhere?a=1">a</s:a>', 'nowhere'],
  ['unknown_action', '<c:url value="/nowhere.action"/>', 'nowhere'],
  ['unknown_action', '<s:action name="nowhere"/>', 'nowhere'],
] as const

const chain = Array.from({ length: 60 }, (_, index) => [
  `/WEB-INF/deep/${index}.jsp`,
  `<jsp:include page="${index + 1}.jsp"/>`,
])
const project = createApplication({
  ...Object.fromEntries(cases.map(([, source], index) => [index, `\n${source}`])),
  ...Object.fromEntries(chain),
  loop: '<%@ include file="loop.jsp" %>',
})
let diagnostics: Awaited<ReturnType<typeof project.diagnostics>>
test.before(async () => {
  diagnostics = await project.diagnostics()
})

for (const [index, [name, source, message]] of cases.entries()) {
  test(`${name}: ${source.slice(0, 50)}`, () => {
    const found = diagnostics.filter(({ file }) => file === `webapp/WEB-INF/pages/${index}.jsp`)
    assert.equal(
      found.map(({ name, line, severity }) => [name, line, severity]),
      [[name, 2, 'warning']],
    )
    assert.match(found[0]?.message ?? '', message)
  })
}

test('includes that loop or go too deep', () => {
  const names = diagnostics.map(({ name }) => name)
  assert.ok(names.includes('include_loop'))
  assert.ok(names.includes('view_too_deep'))
})

test('a page outside WEB-INF is checked against its action, and not again as a page without one', async () => {
  const direct = createApplication(
    { '/shelf.jsp': '${title}${titel}<jsp:include page="a.jsp"/>', '/a.jsp': '${count}', '/alone.jsp': '${title}' },
    { actions: '<action name="shelf" class="demo.Shelf"><result>/shelf.jsp</result></action>' },
  )
  const found = (await direct.diagnostics()).filter(({ name }) => name === 'unknown_name')
  assert.equal(found.map(({ file, fix }) => [file, fix.includes('"title"')]).sort(), [
    ['webapp/alone.jsp', false],
    ['webapp/shelf.jsp', true],
  ])
})
