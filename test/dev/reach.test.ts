import { assert, test } from '#test'
import { jsp, strutsXml } from '#test/project'
import { watched } from './watched.js'

// The first action is the first to use everything that the two share, so it is the one that compiles all that.
const action = (name, more = '', body = '') => `import { ActionSupport, Component, type Param } from 'gusset'
import type { Stock } from './Stock.js'
@Component({ scope: 'prototype' })
export class ${name} extends ActionSupport {
  id: Param<number> = 0
  count = 0
  ${more}
  constructor(private readonly stock: Stock) { super() }
  execute() { this.count = this.stock.count();${body} return 'success' }
}`
const stock = (body) => `export class Stock {\n  count() { ${body} }\n  other() {}\n}`
const pack = (name, more = '') =>
  strutsXml(`<package name="${name}" namespace="/${name}" extends="base">${more}
    <action name="show" class="app.${name}"><result>/WEB-INF/${name}.jsp</result></action></package>`)
const page = (text) =>
  jsp(`<%@ include file="head.jspf" %><%@ taglib prefix="t" tagdir="/WEB-INF/tags" %><t:box>\${count}${text}</t:box>
    <s:iterator begin="1" end="2"><s:include value="foot.jsp"/></s:iterator><s:text name="title"/>`)

const start = {
  'src/struts.xml': strutsXml(`<constant name="struts.custom.i18n.resources" value="texts"/>
    <package name="base" extends="struts-default" abstract="true">
      <interceptors>
        <interceptor name="audit" class="app.Audit"><param name="label">seen</param></interceptor>
        <interceptor-stack name="own"><interceptor-ref name="audit"/><interceptor-ref name="defaultStack"/></interceptor-stack>
      </interceptors>
      <default-interceptor-ref name="own"/>
      <global-results><result name="input">/WEB-INF/error.jsp</result></global-results>
    </package><include file="First.xml"/><include file="Second.xml"/>`),
  'src/First.xml': pack('First'),
  'src/Second.xml': pack('Second'),
  'src/texts.properties': 'title=Title\nother=Other',
  'src/app/First.ts': action('First'),
  'src/app/Second.ts': action('Second'),
  'src/app/Stock.ts': stock('return 1'),
  'src/app/Audit.ts': `import type { ActionInvocation } from 'gusset'
    export class Audit { label = ''; intercept(invocation: ActionInvocation) { return invocation.invoke() } }`,
  'webapp/WEB-INF/First.jsp': page(''),
  'webapp/WEB-INF/Second.jsp': page(''),
  'webapp/WEB-INF/error.jsp': jsp('Sorry'),
  'webapp/WEB-INF/head.jspf': '<title>${id}</title>',
  'webapp/WEB-INF/foot.jsp': jsp('<p>${id}'),
  'webapp/WEB-INF/tags/box.tag': '<div><jsp:doBody/></div>',
}

const third = '<action name="third" class="app.Third"><result>/WEB-INF/Third.jsp</result></action>'

/** Each with a generated module that it has to change, if there is one. */
const edits = {
  'a statement': [{ 'src/app/First.ts': action('First', '', ' console.log(1);') }],
  'a line in a method of a bean': [{ 'src/app/Stock.ts': stock('console.log(1)\nreturn 1') }],
  'a field, after that': [{ 'src/app/First.ts': action('First', 'size: Param<number> = 0') }, 'classes/app.First.ts'],
  'a view': [{ 'webapp/WEB-INF/First.jsp': page('${size}') }, 'views/WEB-INF/First.jsp.ts'],
  'a part': [{ 'webapp/WEB-INF/head.jspf': '<title>No. ${id}</title>' }, 'views/WEB-INF/head.jspf.ts'],
  'an included page': [{ 'webapp/WEB-INF/foot.jsp': jsp('<p>No. ${id}') }, 'views/WEB-INF/foot.jsp.ts'],
  'a tag file': [{ 'webapp/WEB-INF/tags/box.tag': '<p><jsp:doBody/></p>' }, 'views/WEB-INF/tags/box.tag.ts'],
  'a global result': [{ 'webapp/WEB-INF/error.jsp': jsp('Very sorry') }, 'views/WEB-INF/error.jsp.ts'],
  'a message': [{ 'src/texts.properties': 'title=Title\nother=Another' }, 'messages/texts.ts'],
  'a line of XML': [{ 'src/First.xml': pack('First', '\n') }, 'actions/First.ts'],
  'a new action': [
    {
      'src/First.xml': pack('First', third),
      'src/app/Third.ts': action('Third'),
      'webapp/WEB-INF/Third.jsp': page(''),
    },
    'classes/app.Third.ts',
  ],
  'its removal': [
    { 'src/First.xml': pack('First'), 'src/app/Third.ts': null, 'webapp/WEB-INF/Third.jsp': null },
    'dispatch.ts',
  ],
  'a static file': [{ 'webapp/site.css': 'a{}' }, 'resources.ts'],
}

test('an edit leaves alone a route that it does not concern, also if the two share what was edited', async () => {
  const edit = await watched(start)
  for (const [name, [files, expected]] of Object.entries(edits)) {
    const { redone, changed, diagnostics } = await edit(name, files)
    const ofSecond = redone.filter((path) => path.includes('Second'))
    assert.equal([ofSecond, diagnostics], [[], []], name)
    assert.ok(expected ? changed.includes(expected) : changed.length === 0, `${name} changed ${changed}`)
  }
})

test('an edit that concerns every route reaches every route', async () => {
  const edit = await watched(start)
  const { changed } = await edit('a new name in a part', { 'webapp/WEB-INF/head.jspf': '${id}${actionErrors}' })
  assert.ok(changed.includes('views/WEB-INF/Second.jsp.ts'))
  const moved = await edit('a line above a bean that is cited', { 'src/app/Stock.ts': `\n${stock('return 1')}` })
  assert.ok(moved.changed.includes('beans.ts'))
})

test('a circle of beans stays one circle when a member is edited, when it opens and when it closes', async () => {
  const bean = (name, more = '') => `import type { Link } from './Link.js'
    export class ${name} implements Link { id = ''; next: Link | null = null; ${more} execute() { return 'none' } }`
  const element = (id, next, scope = 'singleton') =>
    `<bean id="${id}" class="app.${id.toUpperCase()}" scope="${scope}"><property name="next" ref="${next}"/></bean>`
  const edit = await watched({
    'src/struts.xml': strutsXml('<package name="p" extends="struts-default"><action name="a" class="a"/></package>'),
    'src/applicationContext.xml': `<beans>${element('a', 'x', 'prototype')}${element('x', 'y')}${element('y', 'z')}${element('z', 'x')}</beans>`,
    'src/app/Link.ts': 'export interface Link { id: string }',
    ...Object.fromEntries(['A', 'X', 'Y', 'Z'].map((name) => [`src/app/${name}.ts`, bean(name)])),
  })
  for (const name of ['X', 'Y', 'Z', 'A']) {
    const { modules } = await edit(name, { [`src/app/${name}.ts`]: bean(name, 'extra = 0;') })
    assert.equal(
      modules
        .get('beans.ts')
        .match(/new [XYZ]\(/g)
        .sort(),
      ['new X(', 'new Y(', 'new Z('],
    )
  }
  const opened = await edit('opening', { 'src/app/Z.ts': bean('Z').replace('next: Link | null = null;', '') })
  assert.equal(opened.diagnostics, ['unknown_bean_property'])
  assert.equal((await edit('closing', { 'src/app/Z.ts': bean('Z') })).diagnostics, [])
})

test('a provider runs again after any edit, since it may read any file', async () => {
  const edit = await watched({
    'gusset.config.ts': `import { readFileSync } from 'node:fs'
      const name = readFileSync(new URL('webapp/WEB-INF/a.jsp', import.meta.url), 'utf8')
      export default (config) => config.package('p', { namespace: '/' }).action(name, { results: { success: '/WEB-INF/a.jsp' } })`,
    'webapp/WEB-INF/a.jsp': 'one',
  })
  assert.match((await edit('the view', { 'webapp/WEB-INF/a.jsp': 'two' })).modules.get('routes.ts'), "'/two'")
})
