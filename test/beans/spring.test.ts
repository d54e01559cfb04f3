import { join } from 'node:path'
import { assert, test } from '#test'
import { createProject, strutsXml } from '#test/project'
import { startServer } from '#test/server'
import { eventsOf, probe, springXml } from './apps.js'

const stack = (name, params = '') =>
  `<interceptor-ref name="${name}">${params}</interceptor-ref><interceptor-ref name="defaultStack"/>`

const project = createProject({
  'webapp/WEB-INF/web.xml': `<web-app><context-param><param-name>contextConfigLocation</param-name><param-value>
      /WEB-INF/main.xml,
      classpath*:spring/**/part-*.xml
    </param-value></context-param></web-app>`,
  'config/struts.xml': strutsXml(`
    <constant name="struts.objectFactory" value="spring"/>
    <package name="app" namespace="/" extends="struts-default,spring-default">
      <interceptors>
        <interceptor name="stamp" class="stampBean"/>
      </interceptors>
      <action name="values" class="values"/>
      <action name="show_*" class="{1}Action"/>
      <action name="byName" class="app.ByName"/>
      <action name="byType" class="app.ByType">${stack('autowiring', '<param name="autowireStrategy">2</param>')}</action>
      <action name="bySession" class="unwiredAction">${stack('sessionAutowiring')}</action>
      <action name="stamped" class="stampsAction">${stack('stamp')}</action>
      <action name="legacy" class="legacyAction"/>
    </package>`),
  'config/app.properties': 'db.host=localhost\ndb.url=db://${db.host}:${db.port:5432}/shop\npool.size=4\nmode=FAST\n',
  'webapp/WEB-INF/main.xml': springXml(`
    <import resource="more/services.xml"/>
    <context:property-placeholder location="classpath:app.properties"/>
    <context:component-scan base-package="app.scanned">
      <context:exclude-filter type="regex" expression=".*Excluded"/>
    </context:component-scan>
    <tx:annotation-driven/>
    <bean id="dataSource" class="org.apache.commons.dbcp.BasicDataSource" destroy-method="close" p:url="\${never.read}"/>
    <bean id="base" abstract="true" class="app.Values" scope="prototype" p:text="inherited">
      <property name="numbers"><list><value>1</value></list></property>
    </bean>
    <bean id="values" parent="base" p:flag="true" p:greeter-ref="english">
      <property name="numbers"><list merge="true"><value> 2 </value></list></property>
      <property name="Tags"><set><value>a</value><value>a</value><idref bean="english"/></set></property>
      <property name="greeters"><map>
        <entry key="en" value-ref="hello"/>
        <entry><key><value>fr</value></key><bean class="app.Greeter" c:word="bonjour"/></entry>
      </map></property>
      <property name="settings"><props><prop key="url">\${db.url}</prop><prop key="__proto__">x</prop></props></property>
      <property name="nothing"><null/></property>
      <property name="colours" ref="colours"/>
      <property name="size" value="\${pool.size}"/>
      <property name="mode" value="\${mode}"/>
      <property name="secret" value="\${api.secretKey}"/>
    </bean>
    <util:list id="colours"><value>red</value><value>green</value></util:list>
    <alias name="english" alias="greeter"/>
    <beans profile="production"><bean id="english" class="app.Greeter" c:word="replaced"/></beans>`),
  'webapp/WEB-INF/more/services.xml': springXml(
    `<import resource="../main.xml"/>
    <bean id="english" name="hello, hi" class="app.Greeter" primary="true" depends-on="pool"><constructor-arg value="hello"/></bean>
    <bean id="pool" class="app.Pool" factory-method="connect" init-method="open" destroy-method="close">
      <constructor-arg index="1" value="\${pool.size}"/><constructor-arg name="url" value="\${db.url}"/>
    </bean>
    <bean id="connection" factory-bean="pool" factory-method="take" scope="prototype"/>
    <bean id="hen" class="app.Link" p:name="hen" p:next-ref="egg"/>
    <bean id="egg" class="app.Link" p:name="egg" p:next-ref="hen"/>
    <bean id="proxy" abstract="true" class="org.springframework.transaction.interceptor.TransactionProxyFactoryBean">
      <property name="transactionManager" ref="dataSource"/>
    </bean>
    <bean id="dao" parent="proxy"><property name="target">
      <bean class="app.Dao" destroy-method="close"><property name="sessionFactory" ref="dataSource"/></bean>
    </property></bean>
    <bean id="stampBean" class="app.Stamp" p:label="stamped"/>`,
    'default-init-method="setUp"',
  ),
  'config/spring/web/part-actions.xml': springXml(
    `<bean id="madeAction" class="app.Shows" singleton="false">
      <constructor-arg><list><ref bean="connection"/><ref local="dao"/><ref bean="scannedService"/></list></constructor-arg>
    </bean>
    <bean id="cycleAction" class="app.Cycle" scope="prototype"/>
    <bean id="singleAction" class="app.Counter"/>
    <bean id="unwiredAction" class="app.ByName" scope="prototype" autowire="no"/>
    <bean id="typedAction" class="app.ByType" scope="prototype" autowire="byType"/>
    <bean id="reorderedAction" class="app.Reordered" scope="prototype">
      <constructor-arg value="3"/><constructor-arg ref="hi"/>
    </bean>
    <bean id="stampsAction" class="app.Stamps" scope="prototype"/>
    <bean id="legacyAction" class="app.Shows" scope="prototype"><constructor-arg ref="dataSource"/></bean>`,
    'default-autowire="byName"',
  ),
  'src/app/Probe.ts': probe,
  'src/app/scanned/services.ts': `
    import { Component } from 'gusset'
    @Component export class ScannedService { scanned = true }
    @Component('hen') export class Excluded {}`,
  'src/app/classes.ts': `
    import { type ActionInvocation, Component, type Int, type Interceptor, type Param } from 'gusset'
    import { log, pause, Probe } from './Probe.js'
    @Component('outside') export class Outside {}
    export enum Mode { SLOW, FAST }
    export class Greeter { constructor(readonly word: string) {} setUp() { log('greeter ' + this.word) } }
    export class Pool {
      private constructor(readonly url: string, readonly size: Int) {}
      static async connect(url: string, size: Int) { return new Pool(url, size) }
      async open() { await pause(); log('pool opened') }
      close() { log('pool closed') }
      take() { return { url: this.url, size: this.size } }
    }
    export class Link { name = ''; next!: Link; setUp() { log(this.name + ' before ' + this.next.name) } }
    export class Dao { table = 'orders'; close() { log('dao closed') } }
    export class Stamp implements Interceptor {
      label = ''
      count = 0
      init() { log('stamp started') }
      intercept(invocation: ActionInvocation) {
        invocation.context.response.setHeader('x-stamp', this.label + ++this.count)
        return invocation.invoke()
      }
    }
    export class Stamps extends Probe { stampBean!: Stamp; answer() { return this.stampBean.count } }
    export class Values extends Probe {
      text: Param<string> = ''; flag = false; numbers: Int[] = []; greeter?: Greeter; greeters = new Map<string, Greeter>()
      settings: Record<string, string> = {}; nothing: string | null = ''; colours: string[] = []
      size: Int = 0; mode = Mode.SLOW; secret = ''
      private tags = new Set<string>()
      setTags(tags: Set<string>) { this.tags = tags }
      answer() { return this }
    }
    export class Shows extends Probe { constructor(readonly shown: unknown) { super() } answer() { return this.shown } }
    export class Cycle extends Probe { hen!: Link; answer() { return [this.hen.next.name, this.hen.next.next === this.hen] } }
    export class Counter extends Probe { count = 0; answer() { return ++this.count } }
    export class ByName extends Probe { hi?: Greeter; other?: Greeter; outside?: Outside; pool = 'text'; answer() { return this } }
    export class ByType extends Probe { any?: Greeter; outside?: Outside; answer() { return this } }
    export class Reordered extends Probe {
      constructor(readonly first: Greeter, readonly times: Int) { super() }
      answer() { return this }
    }`,
})

let server: Awaited<ReturnType<typeof project.serve>>
test.before(async () => {
  server = await project.serve({ API_SECRET_KEY: 's3cret', DB_HOST: 'db.internal', 'pool.size': '8' })
})
test.after(() => server.stop())

const answer = async (path) => (await server.get(path)).json()
const hello = { word: 'hello' }
const url = 'db://db.internal:5432/shop'

test('the wiring compiles', async () => assert.is(await project.typecheck(), ''))

test('only what is not applied is reported', async () => {
  const names = (await project.diagnostics()).map(({ severity, name }) => `${severity} ${name}`)
  assert.equal(names.sort(), [
    'note bean_property_ignored',
    'note spring_feature_ignored',
    'note spring_feature_ignored',
    'warning bean_not_ported',
    'warning singleton_action',
  ])
})

test('values, collections, inner beans, parents and placeholders', async () => {
  assert.equal(await answer('/values'), {
    text: 'inherited',
    flag: true,
    numbers: [1, 2],
    greeter: hello,
    greeters: [
      ['en', hello],
      ['fr', { word: 'bonjour' }],
    ],
    settings: { url, ['__proto__']: 'x' },
    nothing: null,
    colours: ['red', 'green'],
    size: 8,
    mode: 1,
    secret: 's3cret',
    tags: ['a', 'english'],
  })
})

test('a request may override the value that a bean gives to a Param', async () => {
  assert.is((await answer('/values?text=typed')).text, 'typed')
})

test('factory methods, transaction proxies and scanned components, through a wildcard bean id', async () => {
  assert.equal(await answer('/show_made'), [{ url, size: 8 }, { table: 'orders' }, { scanned: true }])
})

test('constructor arguments find their place by type', async () => {
  assert.equal(await answer('/show_reordered'), { first: hello, times: 3 })
})

test('singletons may hold each other through properties', async () => {
  assert.equal(await answer('/show_cycle'), ['egg', true])
  assert.equal(
    eventsOf(server)
      .filter((event) => event.includes('before'))
      .sort(),
    ['egg before hen', 'hen before egg'],
  )
})

test('an action that is left as a singleton is made for each request', async () => {
  assert.equal([await answer('/show_single'), await answer('/show_single')], [1, 1])
})

test('autowiring by name and by type, from the factory, a bean or an interceptor', async () => {
  assert.equal(await answer('/byName'), { hi: hello, pool: 'text' })
  assert.equal(await answer('/show_unwired'), { pool: 'text' })
  assert.equal(await answer('/bySession'), { hi: hello, pool: 'text' })
  assert.equal(await answer('/show_typed'), { any: hello })
  assert.equal(await answer('/byType'), { any: hello })
})

test('an interceptor may be a bean that others hold too', async () => {
  const response = await server.get('/stamped')
  assert.equal([response.headers['x-stamp'], response.json()], ['stamped1', 1])
  assert.is(eventsOf(server).filter((event) => event === 'stamp started').length, 1)
})

test('a bean that only Java has fails the requests that need it, and no others', async () => {
  assert.is((await server.get('/legacy')).status, 500)
  await server.logged(
    /bean_not_ported at webapp\/WEB-INF\/main.xml:9: The Java class org.apache.commons.dbcp.BasicDataSource/,
  )
})

test('depends-on orders the start, and the end is in reverse', async () => {
  await server.stop()
  const events = eventsOf(server).filter((event) => /pool|greeter|dao/.test(event))
  assert.equal(events, ['pool opened', 'greeter hello', 'dao closed', 'pool closed'])
})

test('a placeholder that is missing or does not convert stops the start, by its name', async () => {
  const start = (env) => startServer(join(project.dir, 'dist/server.js'), env)
  await assert.rejects(start({}), /\$\{api\.secretKey\} has no value\. Set the environment variable API_SECRET_KEY/)
  await assert.rejects(start({ API_SECRETKEY: '', POOL_SIZE: 'many' }), /\$\{pool\.size\} has to be a whole number/)
  await assert.rejects(start({ API_SECRETKEY: '', MODE: 'WARP' }), /\$\{mode\} has to be one of SLOW, FAST/)
})
