import { assert, test } from '#test'
import { createProject, jsp, strutsXml } from '#test/project'

const project = createProject({
  'src/struts.xml': strutsXml(`<package name="p" namespace="/" extends="json-default">
    <result-types><result-type name="shout" class="./parts.js#Shout"><param name="times">2</param></result-type></result-types>
    <interceptors>
      <interceptor name="audit" class="./parts.js#Audit"><param name="label">a</param><param name="tags">x, y</param></interceptor>
      <interceptor name="twice" class="./parts.js#Twice"/>
      <interceptor name="lazy" class="./parts.js#Lazy"/>
      <interceptor name="forgetful" class="./parts.js#Forgetful"/>
      <interceptor name="late" class="./parts.js#Late"/>
    </interceptors>
    <global-results><result>/WEB-INF/show.jsp</result><result name="caught">/WEB-INF/caught.jsp</result></global-results>
    <action name="audited" class="./parts.js#Work"><interceptor-ref name="audit"/><interceptor-ref name="forgetful"/><result type="redirect">/plain.action</result></action>
    <action name="twice" class="./parts.js#Work"><interceptor-ref name="twice"/></action>
    <action name="lazy" class="./parts.js#Work">
      <interceptor-ref name="params"/><interceptor-ref name="lazy"><param name="who">\${name}</param></interceptor-ref>
    </action>
    <action name="late" class="./parts.js#Work">
      <interceptor-ref name="exception"/><interceptor-ref name="late"/><exception-mapping exception="java.lang.Exception" result="caught"/>
    </action>
    <action name="plain" class="./parts.js#Work"/>
    <action name="ambient" class="./parts.js#Work" method="ambient"/>
    <action name="self" class="./parts.js#Work" method="self"/>
    <action name="object" class="./parts.js#Work" method="object"/>
    <action name="text" class="./parts.js#Work" method="throwText"><exception-mapping exception="java.lang.Exception" result="caught"/></action>
    <action name="teapot" class="./parts.js#Work" method="teapot"><exception-mapping exception="java.lang.Exception" result="caught"/></action>
    <action name="shout" class="./parts.js#Work"><result type="shout">hi \${name}</result></action>
    <action name="ping" class="./parts.js#Work"><result type="chain">pong</result></action>
    <action name="pong" class="./parts.js#Work"><result type="chain">ping</result></action>
    <action name="count-*"><result type="chain">count-{1}x</result></action>
    <action name="computed" class="./parts.js#Work"><result type="chain">\${next}</result></action>
    <action name="forward" class="./parts.js#Work"><result>/bare.action?extra=1</result></action>
    <action name="bare"><result>/WEB-INF/extra.jsp</result></action>
    <action name="path" class="./parts.js#Work"><result type="redirect">/\${name}</result></action>
    <action name="named" class="./parts.js#Work"><result type="redirectAction">\${name}</result></action>
    <action name="header" class="./parts.js#Work"><result type="httpheader"><param name="headers.X-Name">\${name}</param></result></action>
    <action name="velocity"><result type="velocity">/a.vm</result></action>
  </package>`),
  'src/parts.ts': `import { ActionContext, type ActionInvocation, ActionSupport, HttpError, type Interceptor, type Param, type Result, type WithLazyParams } from 'gusset'
    const pause = () => new Promise((resume) => setTimeout(resume, Math.random() * 10))
    export class Work extends ActionSupport {
      name: Param<string> = 'Ann'
      next = 'plain'
      async ambient() {
        await pause()
        ActionContext.current().attributes.set('seen', this.name)
        await pause()
        this.name = ActionContext.current().attributes.get('seen') + '/' + ActionContext.current().parameters.get('name')
        return 'success'
      }
      self({ response }: ActionContext) { response.write('one '); response.write(Buffer.from('two')); return 'unmapped' }
      object() { return this.name === 'code' ? 'success' : new Shout() }
      throwText(): string { throw 'just text' }
      teapot(): string { throw new HttpError(418, 'short and stout') }
    }
    export class Shout implements Result {
      static readonly DEFAULT_PARAM = 'text'
      text = 'made'
      times = 1
      execute({ response }: ActionContext) { response.send(this.text.toUpperCase().repeat(this.times), 'text/plain') }
    }
    export class Audit implements Interceptor {
      label = ''
      tags: string[] = []
      async init() { await pause(); this.label += '!' }
      destroy() { console.log('audit destroyed') }
      async intercept(invocation: ActionInvocation) {
        const code = await invocation.invoke()
        invocation.context.response.setHeader('x-audit', [this.label, code, ...this.tags].join(':'))
        return code
      }
    }
    export class Forgetful {
      async intercept(invocation: ActionInvocation) { await invocation.invoke() }
    }
    export class Twice implements Interceptor {
      async intercept(invocation: ActionInvocation) { await invocation.invoke(); return invocation.invoke() }
    }
    export class Lazy implements Interceptor, WithLazyParams {
      who = ''
      async intercept(invocation: ActionInvocation) {
        await pause()
        invocation.context.response.setHeader('x-who', this.who)
        return invocation.invoke()
      }
    }
    export class Late implements Interceptor {
      async intercept(invocation: ActionInvocation): Promise<string> { await invocation.invoke(); throw new Error('on the way out') }
    }`,
  'webapp/WEB-INF/show.jsp': jsp('<s:property value="name"/>'),
  'webapp/WEB-INF/extra.jsp': jsp('<s:property value="name"/> ${param.extra}'),
  'webapp/WEB-INF/caught.jsp': jsp('caught <s:property value="exception.message"/>'),
})
let server
test.before(async () => (server = await project.serve()))
const text = async (path) => (await server.get(path)).text

test('a header set on the way out arrives, from an interceptor that was configured and initialised', async () => {
  const { status, headers } = await server.get('/audited')
  assert.equal([status, headers['x-audit']], [302, 'a!:success:x:y'])
})

test('a second invoke() is an error', async () => {
  assert.is((await server.get('/twice')).status, 500)
  await server.logged(/invoke\(\) twice/)
})

test('concurrent requests share no action, context or lazy param', async () => {
  const names = Array.from({ length: 40 }, (_, index) => `n${index}`)
  assert.equal(
    await Promise.all(names.map((name) => text(`/ambient?name=${name}`))),
    names.map((name) => `${name}/${name}`),
  )
  assert.equal(
    await Promise.all(names.map(async (name) => (await server.get(`/lazy?name=${name}`)).headers['x-who'])),
    names,
  )
})

test('an action may write the response itself, or return a result', async () => {
  assert.equal(
    [await text('/self'), await text('/object'), await text('/object?name=code')],
    ['one two', 'MADE', 'code'],
  )
})

test("the application's own result type gets its params, compiled", async () => {
  assert.is(await text('/shout?name=${1}'), 'HI ${1}HI ${1}')
})

test('a mapping of every exception takes a thrown non-Error and a late one, but not a refusal', async () => {
  assert.equal([await text('/text'), await text('/late')], ['caught just text', 'caught on the way out'])
  const { status, text: page } = await server.get('/teapot')
  assert.equal([status, page.includes('stout')], [418, false])
})

test('a loop of chains, and a chain that never ends, are stopped', async () => {
  assert.equal([(await server.get('/ping')).status, (await server.get('/count-x')).status], [500, 500])
  await server.logged(/ping -> pong -> ping/)
  await server.logged(/gusset\.limits\.chainLength/)
})

test('a computed chain target, and a forward that keeps the value stack', async () => {
  assert.equal([await text('/computed?name=Bo'), await text('/forward?name=Cy')], ['Bo', 'Cy 1'])
})

test('a value cannot split a header or change the host of a redirect', async () => {
  const location = async (action, name) =>
    (await server.get(`/${action}?name=${encodeURIComponent(name)}`)).headers.location
  assert.is(await location('path', 'a\r\nSet-Cookie: x=1'), '/a%0D%0ASet-Cookie%3A%20x%3D1')
  assert.equal(
    [await location('path', '/other.example'), await location('path', '\\other.example')],
    ['/other.example', '/%5Cother.example'],
  )
  assert.is(await location('named', '//other.example/?'), '/other.example/%3F.action')
  const { headers } = await server.get('/header?name=a%0D%0AX-Other:%20%C3%A9')
  assert.equal([headers['x-name'], headers['x-other']], ['a%0D%0AX-Other: %C3%A9', undefined])
})

test('a result type that Gusset lacks fails its own requests, with the diagnostic in the log', async () => {
  assert.is((await server.get('/velocity')).status, 500)
  await server.logged(/unsupported_result at src\/struts.xml:\d+/)
})

test('the generated code passes tsc', async () => assert.is(await project.typecheck(), ''))

test('interceptors are destroyed at shutdown', async () => {
  assert.is(await server.stop(), 0)
  assert.match(server.output(), 'audit destroyed')
})
