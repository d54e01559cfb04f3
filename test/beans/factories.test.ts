import { assert, test } from '#test'
import { createProject, strutsXml } from '#test/project'
import { actionsXml, eventsOf, probe, springXml } from './apps.js'

async function withServer(project, use) {
  const server = await project.serve()
  try {
    await use(server)
  } finally {
    await server.stop()
  }
  return server
}

test('struts.objectFactory hands every configured class to awilix', async () => {
  const project = createProject(
    {
      'config/struts.xml': strutsXml(`
        <constant name="struts.objectFactory" value="app.AwilixFactory"/>
        <package name="app" namespace="/" extends="struts-default">
          <interceptors><interceptor name="sign" class="app.Sign"><param name="header">x-shop</param></interceptor></interceptors>
          <action name="greet" class="app.Greet"><interceptor-ref name="sign"/><interceptor-ref name="defaultStack"/></action>
        </package>`),
      'src/app/Probe.ts': probe,
      'src/app/AwilixFactory.ts': `
        import { asClass, asFunction, asValue, createContainer } from 'awilix'
        import type { ActionContext, BeanClass, ObjectFactory } from 'gusset'
        import { log } from './Probe.js'
        export class AwilixFactory implements ObjectFactory {
          readonly #container = createContainer().register({
            shop: asValue('Tea House'),
            visits: asFunction(() => ({ count: 0 })).singleton().disposer(() => log('disposed')),
          })
          buildBean<T>(type: BeanClass<T>, name: string, context?: ActionContext): T {
            log('built ' + name)
            return this.#container.createScope().register({ context: asValue(context) }).build(asClass(type))
          }
          destroy() { return this.#container.dispose() }
        }`,
      'src/app/classes.ts': `
        import type { ActionContext, ActionInvocation, Param } from 'gusset'
        import { Probe } from './Probe.js'
        interface Cradle { shop: string; visits: { count: number }; context: ActionContext }
        export class Greet extends Probe {
          name: Param<string> = ''
          constructor(private readonly cradle: Cradle) { super() }
          answer() { return [this.name, this.cradle.context.actionName, ++this.cradle.visits.count] }
        }
        export class Sign {
          header = ''
          constructor(private readonly cradle: Cradle) {}
          intercept(invocation: ActionInvocation) {
            invocation.context.response.setHeader(this.header, this.cradle.shop)
            return invocation.invoke()
          }
        }`,
    },
    { packages: ['awilix'] },
  )
  const server = await withServer(project, async ({ get }) => {
    assert.equal((await get('/greet?name=Ann')).json(), ['Ann', 'greet', 1])
    const second = await get('/greet')
    assert.equal([second.json(), second.headers['x-shop']], [['', 'greet', 2], 'Tea House'])
  })
  assert.equal(eventsOf(server), ['built app.Sign', 'built app.Greet', 'built app.Greet', 'disposed'])
  assert.is(await project.typecheck(), '')
})

const wired = {
  'src/app/Probe.ts': probe,
  'config/applicationContext.xml': springXml('<bean id="mailer" class="app.Mailer"/>'),
  'src/app/classes.ts': `
    import { Probe } from './Probe.js'
    export class Mailer { via = 'smtp' }
    export class Setters extends Probe {
      mailer?: Mailer
      sender?: Mailer
      fax?: Mailer
      answer() { return Object.keys(JSON.parse(JSON.stringify(this))).join() }
    }
    export class Constructed extends Setters { constructor(readonly given: Mailer) { super() } }`,
}

for (const [mode, expected] of Object.entries({
  name: ['mailer', 'mailer,given'],
  type: ['mailer,sender,fax', 'mailer,sender,fax,given'],
  constructor: ['', 'given'],
  auto: ['mailer,sender,fax', 'given'],
  no: ['', 'given'],
})) {
  test(`struts.objectFactory.spring.autoWire=${mode}`, async () => {
    const constant = `<constant name="struts.objectFactory.spring.autoWire" value="${mode}"/>`
    const config = actionsXml({ setters: 'app.Setters', constructed: 'app.Constructed' }, constant)
    await withServer(createProject({ ...wired, 'config/struts.xml': config }), async ({ get }) => {
      assert.equal([(await get('/setters')).json(), (await get('/constructed')).json()], expected)
    })
  })
}

test("XWork's <external-ref> is resolved by its interceptor", async () => {
  const project = createProject({
    ...wired,
    'config/xwork.xml': `<!DOCTYPE xwork PUBLIC "-//OpenSymphony Group//XWork 1.1.1//EN" "http://www.opensymphony.com/xwork/xwork-1.1.1.dtd">
      <xwork>
        <include file="webwork-default.xml"/>
        <package name="app" extends="webwork-default" externalReferenceResolver="com.opensymphony.xwork.spring.SpringExternalReferenceResolver">
          <action name="setters" class="app.Setters">
            <external-ref name="sender">mailer</external-ref>
            <external-ref name="fax" required="false">faxMachine</external-ref>
            <external-ref name="mailer"/>
            <interceptor-ref name="external-ref"/>
          </action>
        </package>
      </xwork>`,
    'config/webwork.properties': 'webwork.objectFactory.spring.autoWire=no',
  })
  await withServer(project, async ({ get }) => assert.is((await get('/setters.action')).json(), 'mailer,sender'))
})

test("WebWork's components reach the actions that implement their enablers", async () => {
  const component = (name, scope) =>
    `<component><scope>${scope}</scope><class>app.${name}</class><enabler>app.${name}Aware</enabler></component>`
  const project = createProject({
    'config/xwork.xml': `<xwork>
      <include file="webwork-default.xml"/>
      <package name="app" extends="webwork-default">
        <default-interceptor-ref name="componentStack"/>
        <action name="count" class="app.Count"/>
      </package>
    </xwork>`,
    'config/components.xml': `<components>${component('Counter', 'application')}${component('Visitor', 'session')}</components>`,
    'src/app/Probe.ts': probe,
    'src/app/classes.ts': `
      import { log, Probe } from './Probe.js'
      export class Counter { count = 0; dispose() { log('disposed') } }
      export class Visitor { visits = 0; counter!: Counter }
      interface VisitorAware { setVisitor(visitor: Visitor): void }
      export class Count extends Probe implements VisitorAware {
        counter?: Counter
        private visitor!: Visitor
        setVisitor(visitor: Visitor) { this.visitor = visitor }
        answer() { return [++this.visitor.visits, ++this.visitor.counter.count, this.counter ?? 'not asked for'] }
      }`,
  })
  const server = await withServer(project, async ({ get, visitor }) => {
    const ann = visitor()
    await ann.get('/count.action')
    assert.equal((await ann.get('/count.action')).json(), [2, 2, 'not asked for'])
    assert.equal((await get('/count.action')).json(), [1, 3, 'not asked for'])
  })
  assert.equal(eventsOf(server), ['disposed'])
})
