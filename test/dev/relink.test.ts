import { cpSync } from 'node:fs'
import { join } from 'node:path'
import fc from 'fast-check'
import { assert, test } from '#test'
import { createProject, jsp, repository, strutsXml } from '#test/project'
import { editAtRandom } from './random-edits.js'
import { watched } from './watched.js'

const action = (body, more = '') => `import { ActionSupport, type Param } from 'gusset'
import { label } from './label.js'
export class A extends ActionSupport {
  id: Param<number> = 0
  title = ''
  size = 0
  kind: string | number = 0
  names: string[] = []
  execute() {
    ${body}
  }
  getLabel() { return label() }
  first() { return 'success' }
  second() { return 'success' }
  ${more}
}`
const work = "this.title = 'a'; return 'success'"
const label = (body) => `export function label() { ${body} }`
const page = (text) => jsp(`<%@ include file="head.jspf" %>${text}`)
const shows = '<s:property value="title"/>${label}<s:include value="inner.jsp"/>'

const start = {
  'src/struts.xml': strutsXml(`<package name="p" namespace="/" extends="struts-default">
    <global-results><result name="input,other">/WEB-INF/a.jsp</result></global-results>
    <action name="a" class="app.A"><result>/WEB-INF/a.jsp</result></action>
    <action name="b" class="app.B"><result>/WEB-INF/b.ftl</result></action></package>`),
  'src/app/A.ts': action(work),
  'src/app/B.ts':
    "import { A } from './A.js'\nexport class B extends A { override kind = 0; override second() { return 'other' } }",
  'src/app/label.ts': label("return 'x'"),
  'webapp/WEB-INF/a.jsp': page(shows),
  'webapp/WEB-INF/head.jspf': '<title>${title}</title>',
  'webapp/WEB-INF/inner.jsp': jsp('<p>${id}'),
  'webapp/WEB-INF/b.ftl': '<#import "lib.ftl" as lib><@lib.box/>${title}',
  'webapp/WEB-INF/lib.ftl': '<#macro box>box</#macro>',
  'webapp/site.css': 'a{}',
}

const [A, view] = ['src/app/A.ts', 'webapp/WEB-INF/a.jsp']
const local = {
  'a value in a method': [A, action("this.title = 'b'; return 'success'")],
  'more lines in a method': [A, action(`const all = [1].map((n) => n + 1)\n\nconsole.log(all)\n${work}`)],
  'the body of a function': ['src/app/label.ts', label("console.log(1); return 'x'")],
  markup: [view, page(`<h1>New</h1>\n\n${shows}`)],
  'a tag that reads nothing new': [view, page(`${shows}<s:if test="title == 'a'">\${title}</s:if>`)],
  'another property': [view, page(`${shows}\${id}\${size}`)],
  'an included page': ['webapp/WEB-INF/inner.jsp', jsp('<p>No. ${id}</p>')],
  'a template': ['webapp/WEB-INF/b.ftl', '<#import "lib.ftl" as lib>\n<@lib.box/><b>${title}</b>'],
  'a static file': ['webapp/site.css', 'b{}'],
}
const far = {
  'a result code': [A, action("this.title = 'a'; return 'other'")],
  'a code from a method': [A, action("this.title = 'a'; return this.first()")],
  'the same code from a method that is overridden': [A, action("this.title = 'a'; return this.second()")],
  'a promise': [A, action("this.title = 'a'; return Promise.resolve('success')")],
  'a field that is filled': [A, action(`this.names.push('a'); ${work}`)],
  'a new field': [A, action(work, 'count: Param<number> = 0')],
  'a mention of the locale': [A, action(`console.log(this.context.locale); ${work}`)],
  'a name in a scope': [A, action(`this.context.attributes.set('late', 1); ${work}`)],
  'a missing key': [A, action(`console.log(this.getText('none')); ${work}`)],
  'a missing key on a later line': [A, action(`\nconsole.log(this.getText('none')); ${work}`)],
  'a mistake below the method': [A, action(work, 'readonly fixed: Param<number> = 0')],
  'that mistake on a later line': [A, action(`\n${work}`, 'readonly fixed: Param<number> = 0')],
  'broken syntax': [A, action(`(; ${work}`)],
  'an inferred type': ['src/app/label.ts', label('return 1')],
  'another property in an included page': ['webapp/WEB-INF/inner.jsp', jsp('<p>${id}${names}')],
  'a property that two actions have with different types': [view, page(`${shows}\${kind}`)],
  'an unknown name': [view, page(`${shows}\${late}`)],
  'the session': [view, page(`${shows}\${sessionScope.user}`)],
  'a token': [view, page(`${shows}<s:token/>`)],
  'the word locale': [view, page(`${shows} locale`)],
  'a script around an include': [view, page(`<script>${shows}</script>`)],
  'a content type': [view, page(`<%@ page contentType="text/html;charset=ISO-8859-1" %>${shows}`)],
  'an embedded action': [view, page(`${shows}<s:action name="b"/>`)],
  'a broken tag': [view, page('<s:if>')],
  'a part': ['webapp/WEB-INF/head.jspf', '<title>The ${title}</title>'],
  'a page that ends in a script': ['webapp/WEB-INF/inner.jsp', jsp('<p>${id}<script>')],
  'a macro': ['webapp/WEB-INF/lib.ftl', '<#macro box>crate</#macro>'],
}

test('an edit inside a method or a view, and its undoing, give what a cold build gives', async () => {
  const edit = await watched(start, true)
  for (const [name, [path, text]] of Object.entries(local)) {
    await edit(name, { [path]: text })
    await edit(`undoing ${name}`, { [path]: start[path] })
  }
})

test('so does an edit that matters elsewhere', async () => {
  const edit = await watched(start, false)
  const edits = Object.entries(far)
  for (const [index, [name, [path, text]]] of edits.entries()) {
    await edit(name, { [path]: text })
    // Some differ only from the edit before them.
    if (!/^th(e same|at)|later line/.test(edits[index + 1]?.[0] ?? '')) await edit(name, { [path]: start[path] })
  }
})

test('so does any sequence of both kinds', async () => {
  const edit = await watched(start, true)
  const one = fc.constantFrom(...Object.values(local), ...Object.entries(start).slice(1), ...Object.values(far))
  const steps = fc.sample(fc.array(one, { minLength: 1, maxLength: 2 }), { seed: 3, numRuns: 25 })
  for (const [index, edits] of steps.entries()) await edit(`step ${index}`, Object.fromEntries(edits))
})

test('so do random edits to the example', async () => {
  const { dir } = createProject({}, { packages: ['zod', 'node-sqlite3-wasm'] })
  for (const folder of ['src', 'webapp'])
    cpSync(join(repository, 'example', folder), join(dir, folder), { recursive: true })
  const outputs = new Set()
  await editAtRandom(dir, { seed: 20_011, steps: 30, onStep: ({ warm }) => outputs.add([...warm.modules].join()) })
  assert.ok(outputs.size >= 15, `${outputs.size} outputs`)
})
