import { existsSync, readdirSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { assert, test } from '#test'
import { readTree, runCli, strutsXml, temporaryFolder } from '#test/project'
import { planCopies } from '../../generator/migrate/layout/copies.js'
import { discoverLayout } from '../../generator/migrate/layout/discover.js'
import { SourceTree } from '../../generator/migrate/layout/tree.js'
import { javaApp, javaFiles, migrated } from './java-app.js'

const config = strutsXml('<package name="p" extends="struts-default"/>')

function copiesOf(paths, options = {}, contents = {}) {
  const tree = new SourceTree(javaApp({ ...Object.fromEntries(paths.map((path) => [path, config])), ...contents }).dir)
  return Object.fromEntries(planCopies(tree, discoverLayout(tree, options)).files)
}

const layouts = {
  Maven: [
    'src/main/resources',
    'src/main/webapp',
    'target/classes/struts.xml',
    'target/shop/WEB-INF/web.xml',
    'src/test/resources/struts.xml',
  ],
  Eclipse: ['src', 'WebContent', 'build/classes/struts.xml', 'WebContent/WEB-INF/lib/struts.jar'],
  MyEclipse: ['src', 'WebRoot', 'WebRoot/WEB-INF/classes/struts.xml', 'WebRoot/WEB-INF/classes/old.properties'],
  NetBeans: ['src/java', 'web', 'build/web/WEB-INF/classes/struts.xml', 'build/web/WEB-INF/web.xml'],
  'a folder further down': ['code/shop/src', 'code/shop/site', 'code/shop/out/artifacts/WEB-INF/web.xml'],
}
for (const [name, [source, web, ...stale]] of Object.entries(layouts)) {
  test(`${name}: the roots are found, and what was built is left`, () => {
    const expected = {
      'src/struts.xml': `${source}/struts.xml`,
      'src/shop/build/texts.properties': `${source}/shop/build/texts.properties`,
      'webapp/WEB-INF/web.xml': `${web}/WEB-INF/web.xml`,
      'webapp/js/dist/a.js': `${web}/js/dist/a.js`,
    }
    assert.equal(copiesOf([...Object.values(expected), ...stale, `${source}/shop/A.java`]), expected)
  })
}

test('sources inside the web root are not published', () =>
  assert.equal(Object.keys(copiesOf(['WEB-INF/src/struts.xml', 'WEB-INF/web.xml', 'index.jsp', 'build.xml'])), [
    'src/struts.xml',
    'webapp/WEB-INF/web.xml',
    'webapp/index.jsp',
  ]))

test('options override what would be found', () => {
  const paths = ['src/struts.xml', 'web/WEB-INF/web.xml', 'etc/main.xml', 'pages/a.jsp']
  assert.equal(copiesOf(paths, { source: ['etc'], web: 'pages', config: 'etc/main.xml' }), {
    'src/main.xml': 'etc/main.xml',
    'webapp/a.jsp': 'pages/a.jsp',
  })
})

test('a Maven module brings those that it depends on, and no other', () => {
  const pom = (id, needs = '') =>
    `<project><artifactId>${id}</artifactId><dependency><artifactId>${needs}</artifactId></dependency></project>`
  const paths = ['web/src/main/resources/struts.xml', 'core/src/main/resources/a.xml', 'batch/src/main/resources/b.xml']
  const poms = { 'web/pom.xml': pom('web', 'core'), 'core/pom.xml': pom('core'), 'batch/pom.xml': pom('batch') }
  assert.equal(Object.keys(copiesOf(paths, {}, poms)), ['src/struts.xml', 'modules/core/a.xml'])
})

test('a wrong call writes nothing', async () => {
  const app = javaApp({ 'src/struts.xml': config })
  const [taken, free] = [javaApp({ 'mine.txt': 'mine' }).dir, temporaryFolder()]
  symlinkSync(app.dir, join(taken, 'link'))
  const calls = [
    [/needs --out/, app.dir],
    [/is not empty/, app.dir, '--out', taken],
    [/is a file/, app.dir, '--out', join(taken, 'mine.txt')],
    [/inside the Java application/, app.dir, '--out', join(app.dir, 'new/project')],
    [/inside the Java application/, app.dir, '--out', join(taken, 'link/new')],
    [/no struts\.xml or xwork\.xml/, taken, '--out', free],
    [/no folder/, join(free, 'missing'), '--out', free],
    [/no folder pages/, app.dir, '--out', free, '--web', 'pages'],
    [/is outside/, app.dir, '--out', free, '--source', '..'],
  ] as const
  for (const [message, ...args] of calls) {
    const { status, stderr } = await runCli('migrate', ...args)
    assert.is(status, 2, stderr)
    assert.match(stderr, message)
  }
  assert.equal([readdirSync(app.dir), readdirSync(free), readdirSync(taken)], [['src'], [], ['link', 'mine.txt']])
})

test('another application, and a link out of the tree, are named', async () => {
  const app = javaApp({ 'a/src/struts.xml': config, 'a/web/WEB-INF/web.xml': '<web-app/>', 'b/src/struts.xml': config })
  symlinkSync(javaApp({ 'private.txt': '' }).dir, join(app.dir, 'a/web/elsewhere'))
  const out = temporaryFolder()
  const { status, stdout, stderr } = await runCli('migrate', app.dir, '--out', out)
  assert.is(status, 0)
  assert.match(stderr, /a\/web\/elsewhere:1\S* link_not_followed.*\n.*other_application.*b\/src\/struts\.xml/)
  assert.match(stdout, 'Copied 2 files')
  assert.not.ok(existsSync(join(out, 'webapp/elsewhere')))
})

test("convention's annotations, and Spring's, become decorators", async () => {
  const { dir, report } = await migrated({
    'web/WEB-INF/web.xml':
      '<web-app><filter><filter-class>org.apache.struts2.dispatcher.filter.StrutsPrepareAndExecuteFilter</filter-class></filter></web-app>',
    'web/list.jsp': '',
    'src/shop/package-info.java': '@ParentPackage("json-default") package shop;',
    ...javaFiles('src', {
      Users: `import org.apache.struts2.convention.annotation.*; import org.springframework.stereotype.*;
        @Controller @Scope("prototype") @Namespace("/admin") @Results({ @Result(name = Users.LIST, location = "/list.jsp") })
        public class Users extends ActionSupport {
          static final String LIST = "list";
          @Resource(name = "book") private Book people;
          private String query, role;
          @StrutsParameter public void setQuery(String query) { this.query = query; }
          public void setRole(String role) { this.role = role; }
          @SkipValidation
          @Action(value = "all", interceptorRefs = @InterceptorRef("basicStack"), results = @Result(type = "json", params = { "root", "query" }))
          public String all() { return LIST; }
        }`,
      Book: 'public interface Book {}',
      PaperBook:
        'import org.springframework.stereotype.Service;\n@Service("book") public class PaperBook implements Book {}',
    }),
  })
  assert.equal(
    report.diagnostics.filter(({ severity }) => severity === 'error'),
    [],
  )
  const users = readTree(join(dir, 'src'))['shop/Users.ts']
  for (const line of [
    "@Component({ scope: 'prototype' })",
    "@Autowired('book')\n  people!: Book",
    'query: Param<string | null>',
    'role: string | null',
    '@SkipValidation',
  ])
    assert.match(users, line)
  const { actions } = JSON.parse((await runCli('routes', dir, '--json')).stdout)
  const all = actions.find(({ name }) => name === 'all')
  assert.equal([all.namespace, all.method], ['/admin', 'all'])
  assert.match(JSON.stringify(all.results), /json.*list\.jsp|list\.jsp.*json/)
})
