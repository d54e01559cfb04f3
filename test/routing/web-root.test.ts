import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { assert, test } from '#test'
import { createProject, jsp, strutsXml } from '#test/project'

const project = createProject({
  'src/struts.xml': strutsXml(`<package name="p" namespace="/" extends="struts-default">
    <action name="boom" class="app.Boom"/>
    <action name="range" class="app.Boom" method="range"/>
    <action name="gone"><result type="httpheader"><param name="error">410</param></result></action>
    <action name="inner"><result>/WEB-INF/inner.html</result></action>
  </package>
  <package name="admin" namespace="/admin" extends="struts-default">
    <interceptors><interceptor name="deny" class="app.Deny"/></interceptors>
    <action name="panel"><interceptor-ref name="deny"/><result>/WEB-INF/inner.html</result></action>
  </package>`),
  'src/app/Deny.ts':
    "import { HttpError } from 'gusset'\nexport class Deny { intercept(): string { throw new HttpError(403, '') } }",
  'src/app/Boom.ts': `export class Boom {
    execute(): void { throw new Error('secret <detail>') }
    range(): void { throw new RangeError('out of <range>') }
  }`,
  'webapp/WEB-INF/web.xml': `<web-app>
    <filter><filter-name>s</filter-name><filter-class>org.apache.struts2.dispatcher.filter.StrutsPrepareAndExecuteFilter</filter-class></filter>
    <filter-mapping><filter-name>s</filter-name><url-pattern>*.action</url-pattern></filter-mapping>
    <welcome-file-list><welcome-file>start.jsp</welcome-file><welcome-file>index.html</welcome-file></welcome-file-list>
    <error-page><error-code>404</error-code><location>/WEB-INF/404.jsp</location></error-page>
    <error-page><error-code>410</error-code><location>/WEB-INF/throws.jsp</location></error-page>
    <error-page><exception-type>java.lang.IndexOutOfBoundsException</exception-type><location>/WEB-INF/range.jsp</location></error-page>
  </web-app>`,
  'webapp/WEB-INF/404.jsp': jsp('lost'),
  'webapp/WEB-INF/range.jsp': jsp('caught <s:property value="exception.message"/>'),
  'webapp/WEB-INF/throws.jsp': jsp('<% general(); %>'),
  'webapp/WEB-INF/inner.html': 'SECRET inner',
  'webapp/WEB-INF/secret.txt': 'SECRET',
  'webapp/META-INF/context.xml': 'SECRET',
  'webapp/.env': 'SECRET',
  'webapp/.git/config': 'SECRET',
  'webapp/part.jspf': 'SECRET',
  'webapp/mail.ftl': 'SECRET',
  'webapp/old.vm': 'SECRET',
  'webapp/start.jsp': jsp('welcome'),
  'webapp/docs/index.html': 'docs',
  'webapp/digits.txt': '0123456789',
  'webapp/empty.txt': '',
  'webapp/a b/größe.css': 'b{}',
  'webapp/licence': 'free',
  'secret.txt': 'SECRET',
})
let server
test.before(async () => (server = await project.serve()))
test.after(() => server.stop())

test('a static file has its type, length and validators', async () => {
  const { text, headers } = await server.get('/a%20b/gr%C3%B6%C3%9Fe.css')
  assert.equal([text, headers['content-type'], headers['content-length']], ['b{}', 'text/css;charset=UTF-8', '3'])
  for (const condition of [
    { 'if-none-match': `"x", W/${headers.etag}` },
    { 'if-modified-since': headers['last-modified'] },
  ]) {
    assert.is((await server.get('/a%20b/gr%C3%B6%C3%9Fe.css', condition)).status, 304)
  }
  assert.is((await server.get('/digits.txt', { 'if-none-match': '"other"' })).status, 200)
  assert.is((await server.get('/empty.txt')).status, 200)
})

test('ranges', async () => {
  const range = async (value, more = {}) => {
    const { status, text, headers } = await server.get('/digits.txt', { range: `bytes=${value}`, ...more })
    return [status, text, headers['content-range']]
  }
  assert.equal(await range('2-4'), [206, '234', 'bytes 2-4/10'])
  assert.equal(await range('-2'), [206, '89', 'bytes 8-9/10'])
  assert.equal(await range('7-99'), [206, '789', 'bytes 7-9/10'])
  assert.equal(await range('10-'), [416, '', 'bytes */10'])
  assert.equal(await range('0-1,4-5'), [200, '0123456789', undefined])
  assert.equal(await range('2-4', { 'if-range': '"stale"' }), [200, '0123456789', undefined])
})

test('HEAD has the headers and no body; POST is refused', async () => {
  const head = await server.send('/digits.txt', { method: 'HEAD' })
  assert.equal([head.text, head.headers['content-length']], ['', '10'])
  const post = await server.post('/digits.txt')
  assert.equal([post.status, post.headers.allow], [405, 'GET, HEAD'])
})

test('no spelling of a path reaches WEB-INF, a dotfile, a source or a protected action', async () => {
  const paths = `/WEB-INF/secret.txt /web-inf/secret.txt //WEB-INF/secret.txt /./WEB-INF/secret.txt /docs/../WEB-INF/secret.txt
    /%57EB-INF/secret.txt /WEB-INF%2fsecret.txt /WEB-INF%5csecret.txt /WEB-INF;x/secret.txt /docs/..;/WEB-INF/secret.txt
    /docs/%2e%2e/WEB-INF/secret.txt /%252e%252e/secret.txt /../secret.txt /..%2fsecret.txt /WEB-INF/inner.html /META-INF/context.xml
    /.env /.git/config /part.jspf /mail.ftl /old.vm /digits.txt%00.jsp /admin/panel.action /admin//panel.action /admin;x/panel.action
    /docs/../admin/panel.action /admin%2fpanel.action /%61dmin/panel.action`
  for (const path of paths.split(/\s+/)) {
    const { status, text } = await server.get(path)
    assert.ok(status >= 400 && status < 500 && !text.includes('SECRET'), `${path} gave ${status}`)
  }
})

test('only what can be served is copied beside the server', () => {
  const copied = (path) => existsSync(join(project.dir, 'dist/web', path))
  assert.equal(['digits.txt', 'WEB-INF/inner.html', 'WEB-INF/secret.txt', 'start.jsp'].map(copied), [
    true,
    true,
    false,
    false,
  ])
})

test('malformed percent-encoding is a bad request', async () => {
  assert.equal([(await server.get('/%E0%A4%A')).status, (await server.get('/%zz.action')).status], [400, 400])
})

test('welcome files, in their order', async () => {
  assert.equal([(await server.get('/')).text, (await server.get('/docs/')).text], ['welcome', 'docs'])
})

test("only the filter's URL patterns reach actions", async () => {
  assert.is((await server.get('/inner.action')).text, 'SECRET inner')
  assert.equal([(await server.get('/inner')).status, (await server.get('/licence')).text], [404, 'free'])
})

test('error pages by status and by exception', async () => {
  const [lost, range] = [await server.get('/nope.action'), await server.get('/range.action')]
  assert.equal([lost.status, lost.text, range.status, range.text], [404, 'lost', 500, 'caught out of &lt;range&gt;'])
})

test('an error page that throws gives way to the plain one', async () => {
  const { status, text } = await server.get('/gone.action')
  assert.equal([status, /<h1>(.*)<\/h1>/.exec(text)?.[1]], [410, '410 Gone'])
})

test('the plain 500 page tells nothing, and the log has it under the request id', async () => {
  const { status, text, headers } = await server.get('/boom.action')
  assert.is(status, 500)
  assert.not.match(text, /secret|Boom|\.js/)
  const line = (await server.logged(/secret <detail>/)).split('\n').find((entry) => entry.includes('secret <detail>'))
  assert.is(JSON.parse(line).requestId, headers['x-request-id'])
})

test('the generated code passes tsc', async () => assert.is(await project.typecheck(), ''))
