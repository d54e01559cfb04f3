// Views behind exception mappings, chains and wildcards.
import { assert, test } from '#test'
import { createProject, jsp, strutsXml } from '#test/project'

const mapped = (name, handler) => `
  <action name="${name}" class="Broken">
    <exception-mapping exception="java.lang.Exception" result="failed"/>
    <result name="failed" type="chain">${handler}</result>
  </action>`

const project = createProject({
  'src/struts.xml': strutsXml(`
    <package name="shop" namespace="/" extends="struts-default">
      ${mapped('shown', 'sorry')}
      ${mapped('copied', 'report')}
      <action name="shared" class="Price">
        <exception-mapping exception="java.lang.Exception" result="failed"/>
        <result name="failed">/WEB-INF/sorry.jsp</result>
        <result>/WEB-INF/sorry.jsp</result>
      </action>
      <action name="counts" class="Counts"><result>/WEB-INF/counts.jsp</result></action>
      <action name="sorry"><result>/WEB-INF/sorry.jsp</result></action>
      <action name="report" class="Report"><result>/WEB-INF/report.jsp</result></action>
      <action name="price" class="Price"><result>/WEB-INF/pages/price.jsp</result></action>
      <action name="page_*"><result>/WEB-INF/pages/{1}.jsp</result></action>
    </package>`),
  'src/Broken.ts': `export class Broken { execute(): never { throw new TypeError('bang') } }`,
  'src/Report.ts': `
    export class Report {
      exception?: Error
      exceptionStack = ''
      execute() { return 'success' }
    }`,
  'src/Price.ts': `export class Price { price = 3.14159; sizes = ['S']; execute() { return 'success' } }`,
  'src/Counts.ts': `
    export enum Status { Open = 'open', Done = 'done' }
    export class Counts {
      status = Status.Done
      counts: Record<Status, number> = { open: 1, done: 2 }
      execute() { return 'success' }
    }`,
  'webapp/WEB-INF/counts.jsp': jsp('${counts[status]}<s:iterator value="counts"> ${key}=${value}</s:iterator>'),
  'webapp/WEB-INF/sorry.jsp': jsp('Sorry: ${exception.message}'),
  'webapp/WEB-INF/report.jsp': jsp('${exception.message} ${exceptionStack.substring(0, 9)}'),
  'webapp/WEB-INF/pages/price.jsp': jsp(
    `<s:if test="price"><s:property value="getText('{0,number,#.00}', {price})"/></s:if><s:iterator value="sizes"> <s:property/></s:iterator>`,
  ),
  'webapp/WEB-INF/pages/about.jsp': jsp('About${misspelt}'),
})

const diagnostics = await project.diagnostics()
const server = await project.serve()
test.after(() => server.stop())
const text = async (path) => (await fetch(server.url + path)).text()

test("a computed location is not blamed for the names in another action's view", async () => {
  assert.equal(
    diagnostics.map(({ name, file }) => [name, file]),
    [['unknown_name', 'webapp/WEB-INF/pages/about.jsp']],
  )
  assert.is(await text('/page_price'), '')
  assert.is(await project.typecheck(), '')
})

test('an action that an exception mapping chains to sees the exception, and is given it', async () => {
  assert.is(await text('/shown'), 'Sorry: bang')
  assert.is(await text('/sorry'), 'Sorry: ')
  assert.is(await text('/copied'), 'bang TypeError')
})

test('an error page may also be the view of a result that has no exception', async () => {
  assert.is(await text('/shared'), 'Sorry: ')
})

test('getText formats a pattern that stands in place of a key', async () => {
  assert.is(await text('/price'), '3.14 S')
})

test('a record whose keys are an enum is indexed by it, and iterates over its entries', async () => {
  assert.is(await text('/counts'), '2 open=1 done=2')
})
