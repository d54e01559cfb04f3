import { assert, test } from '#test'
import { createProject, strutsXml } from '#test/project'
import { multipart } from './fakes.js'

const withParams = (name, params) =>
  `<interceptor-ref name="${name}">${Object.entries(params)
    .map(([key, value]) => `<param name="${key}">${value}</param>`)
    .join('')}</interceptor-ref>`

const project = createProject({
  'src/struts.xml': strutsXml(`
    <constant name="struts.parameters.requireAnnotations" value="false"/>
    <constant name="struts.patternMatcher" value="namedVariable"/>
    <constant name="struts.enable.SlashesInActionNames" value="true"/>
    <constant name="gusset.limits.parameters" value="20"/>
    <package name="shop" namespace="/" extends="json-default">
      <interceptors><interceptor name="spy" class="shop.Spy"/></interceptors>
      <default-class-ref class="shop.Form"/>
      <global-results>
        <result type="json"><param name="excludeNullProperties">true</param></result>
        <result name="input" type="json"><param name="root">fieldErrors</param></result>
      </global-results>
      <action name="form"/>
      <action name="orders/{id}"/>
      <action name="filtered">${withParams('params', {
        excludeParams: 'user\\.role, i{1,2}d',
        excludedValuePatterns: '.*secret.*',
        paramNameMaxLength: 12,
      })}</action>
      <action name="accepted">${withParams('params', { acceptParamNames: 'id' })}</action>
      <action name="removed">${withParams('paramRemover', { paramNames: 'id,name', paramValues: '${none}' })}<interceptor-ref name="params"/></action>
      <action name="spied">${withParams('checkbox', { uncheckedValue: 'no' })}<interceptor-ref name="spy"/><interceptor-ref name="params"/></action>
      <action name="cookies" class="shop.Guarded">${withParams('cookie', { cookiesName: 'id, other', cookiesValue: '*' })}</action>
      <action name="guarded" class="shop.Guarded"/>
      <action name="closed" class="shop.Closed"/>
      <action name="aliased"><param name="aliases">#{ 'n' : 'id', "who" : "user.name" }</param></action>
      <action name="first" class="shop.First"><result type="chain">aliased</result></action>
    </package>`),
  'src/shop/Form.properties': 'invalid.fieldvalue.counts=Row {0} is not a number',
  'src/shop/Clock.ts': 'export class Clock { zone = "UTC" }',
  'src/shop/Form.ts': `
    import { ActionSupport, type Int, Json } from 'gusset'
    import { Clock } from './Clock.js'
    export class Form extends ActionSupport {
      id?: Int
      name?: string
      born?: Date
      counts?: Int[]
      user?: { name?: string; role?: string; nickname?: string }
      @Json({ serialize: false }) readonly none = '-1'
      constructor(public clock: Clock) { super() }
      get zone() { return this.clock.zone === 'UTC' ? null : this.clock.zone }
    }`,
  'src/shop/First.ts': "export class First { n = 5; who = 7; execute() { return 'success' } }",
  'src/shop/Spy.ts': `
    import type { ActionInvocation, Interceptor } from 'gusset'
    export class Spy implements Interceptor {
      intercept(invocation: ActionInvocation) {
        invocation.context.response.setHeader('x-seen', JSON.stringify([...invocation.context.parameters]))
        return invocation.invoke()
      }
    }`,
  'src/shop/Guarded.ts': `
    import type { CookiesAware, ParameterNameAware, ParameterValueAware } from 'gusset'
    export class Guarded implements CookiesAware, ParameterNameAware, ParameterValueAware {
      id?: string
      role?: string
      seen?: string
      acceptableParameterName(name: string) { return name !== 'role' }
      acceptableParameterValue(value: string) { return value !== 'bad' }
      withCookies(cookies: Map<string, string>) { this.seen = [...cookies.keys()].join() }
      execute() { return 'success' }
    }`,
  'src/shop/Closed.ts': `
    import type { NoParameters } from 'gusset'
    export class Closed implements NoParameters { id?: string; execute() { return 'success' } }`,
})

let server
test.before(async () => {
  server = await project.serve()
})
test.after(() => server?.stop())

const json = async (path, headers = {}) => (await server.get(path, headers)).json()

test('the generated steps pass tsc --strict', async () => {
  assert.is(await project.typecheck(), '')
})

test('without requireAnnotations, fields are open but beans are not', async () => {
  assert.equal(await json('/form?id=1&user.name=Ann&clock.zone=Mars&none=x'), { id: 1, user: { name: 'Ann' } })
})

test('a path variable binds, and wins over a parameter of its name', async () => {
  assert.equal(await json('/orders/7?id=8'), { id: 7 })
  assert.equal(Object.keys(await json('/orders/x')), ['id'])
})

test('patterns exclude names in every spelling, values and long names', async () => {
  const query = "id=1&Id=1&user.role=a&user['role']=a&user.Role=a&name=my+secret&user.nickname=x&user.name=Ann"
  assert.equal(await json(`/filtered?${query}`), { user: { name: 'Ann' } })
  assert.equal(await json('/accepted?id=1&name=x'), { id: 1 })
})

test('an action can refuse names, values or all parameters', async () => {
  assert.equal(await json('/guarded?id=1&role=admin&Role=admin&seen=bad'), { id: '1' })
  assert.equal(await json('/closed?id=1'), {})
})

test('paramRemover drops the listed values, which may be computed', async () => {
  assert.equal(await json('/removed?id=-1&name=Ann'), { name: 'Ann' })
})

test('an interceptor between checkbox and params sees the marker expanded', async () => {
  const response = await server.get('/spied?__checkbox_name=true')
  assert.is(response.headers['x-seen'], '[["name",["no"]]]')
  assert.equal(response.json(), { name: 'no' })
})

test('the markers of checkbox, multiselect and datetime', async () => {
  const query = '__checkbox_name=x&__multiselect_counts=&__day_born=4&__month_born=3&__year_born=2021&__hour_born=9'
  assert.equal(await json(`/form?${query}`), { name: 'false', born: '2021-03-04T09:00:00', counts: [] })
  assert.equal(await json('/form?__checkbox_name=x&__checkbox_name=y&__day_born=&__year_born='), {})
  assert.equal(Object.keys(await json('/form?__day_born=31&__month_born=2&__year_born=2021')), ['born'])
})

test('a conversion message is found without its indexes, and is given them', async () => {
  assert.equal(await json('/form?counts[2]=x'), { 'counts[2]': ['Row 2 is not a number'] })
})

test('only the named cookies reach the action', async () => {
  assert.equal(await json('/cookies', { cookie: 'id=5; seen=x; other=1' }), { id: '5', seen: 'id,other' })
})

test('an alias takes a parameter, or the value of an earlier action', async () => {
  assert.equal(await json('/aliased?n=3&who=Ann'), { id: 3, user: { name: 'Ann' } })
  assert.equal(await json('/first'), { id: 5, user: { name: '7' } })
})

test('a limit follows its constant', async () => {
  assert.is((await server.get(`/form?${'a=1&'.repeat(20)}`)).status, 200)
  assert.is((await server.get(`/form?${'a=1&'.repeat(21)}`)).status, 400)
})

test('where no action takes files, multipart text binds without busboy', async () => {
  assert.equal(
    (
      await server.send(
        '/form',
        multipart([
          ['name', 'Zoë'],
          ['id', '1', 'id.txt'],
        ]),
      )
    ).json(),
    { name: 'Zoë' },
  )
  assert.not.match(project.read('dist/server.js'), 'partHwm')
})
