// Classes as people port them from Java, or write them in TypeScript's own idioms.
import { assert, test } from '#test'
import { createProject, jsp, runCli, strutsXml } from '#test/project'

const project = createProject({
  'src/struts.xml': strutsXml(`
    <package name="shop" namespace="/" extends="json-default">
      <global-results>
        <result type="json"/>
        <result name="input" type="json"><param name="root">errors</param></result>
      </global-results>
      <action name="bean" class="shop.Bean"/>
      <action name="refined" class="shop.Refined"><param name="owner">ann</param></action>
      <action name="refinedPage" class="shop.Refined"><result>/refined.jsp</result></action>
      <action name="sized" class="shop.Refined"><result type="freemarker">/sized.ftl</result></action>
      <action name="listing" class="shop.Listing"/>
      <action name="person" class="shop.Person"/>
      <action name="scan" class="shop.Scan"><result>/scan.jsp</result></action>
    </package>`),
  'src/shop/Bean.ts': `
    import { ActionSupport, type Int, type Param } from 'gusset'
    export class Bean extends ActionSupport {
      private name: Param<string> = ''
      private age?: Int
      #nick: Param<string> = ''
      private _tags: string[] = []
      private role = 'user'
      getName() { return this.name }
      setName(name: string) { this.name = name }
      getAge() { return this.age }
      setAge(age: Param<Int>) { this.age = age + 1 }
      get nick() { return this.#nick }
      set nick(nick) { this.#nick = nick }
      get tags(): string[] { return this._tags }
      set tags(text: Param<string>) { this._tags = text.split(' ') }
      getRole() { return this.role }
      setRole(role: string) { this.role = role }
      override validate() { super.validate(); if (this.name === 'x') this.addFieldError('name', 'no') }
    }`,
  'src/shop/Refined.ts': `
    import type { Param } from 'gusset'
    type Id = string & { readonly brand: 'id' }
    type Cents = number & { readonly brand: 'cents' }
    export enum Size { Small = 's' }
    export class Refined {
      id?: Param<Id>
      owner?: Id
      colour?: Param<\`#\${string}\`>
      range: Param<[number, number]> = [0, 0]
      prices: Param<Map<Id, Cents[]>> = new Map()
      size?: Param<Size>
      describe(id: Id) { return 'no. ' + id }
      execute() { return 'success' }
    }`,
  'webapp/refined.jsp': jsp(`<s:property value="describe('7')"/>`),
  'webapp/sized.ftl': '${size!} ${size!"none"}',
  'src/shop/Listing.ts': `
    export class Users { all() { return ['ann'] } }
    export class Listing {
      users: string[]
      constructor(users: Users, public pageSize = 10) { this.users = users.all() }
      execute() { return 'success' }
    }`,
  'src/shop/roles.ts': `
    export interface Named { name: string }
    export interface Customer extends Named {}`,
  'src/shop/Named.properties': 'unnamed=Who are you?',
  'src/shop/Named-validation.xml':
    '<validators><field name="name"><field-validator type="requiredstring"><message key="unnamed"/></field-validator></field></validators>',
  'src/shop/Person.ts': `
    import { ActionSupport, type Param, type ParameterAware, type Parameters } from 'gusset'
    import type { Customer } from './roles.js'
    export class Person extends ActionSupport implements Customer, ParameterAware {
      name: Param<string> = ''
      count = 0
      setParameters(parameters: Parameters) { this.count = parameters.size }
    }`,
  'src/shop/Scan.ts': `
    import { ActionSupport, type UploadedFile } from 'gusset'
    export class Scan extends ActionSupport { upload?: UploadedFile }`,
  'webapp/scan.jsp': jsp('<s:property value="upload.length()"/> <s:property value="errorMessages.size"/>'),
})

const diagnostics = await project.diagnostics()
const server = await project.serve()
test.after(() => server.stop())
const text = async (path, init?) => (await fetch(server.url + path, init)).text()
const json = async (path) => JSON.parse(await text(path))

test('it builds without a warning, and passes tsc', async () => {
  assert.equal(diagnostics, [])
  assert.is(await project.typecheck(), '')
})

test('a Param on a private field opens its accessors, and a setter gets the type that it takes', async () => {
  assert.equal(await json('/bean?name=Ann&age=4&nick=A&tags=a+b&role=admin'), {
    name: 'Ann',
    age: 5,
    nick: 'A',
    tags: ['a', 'b'],
    role: 'user',
  })
  assert.is((await json('/bean?age=')).age, null)
})

test('validate() overrides that of ActionSupport', async () => {
  assert.equal(await json('/bean?name=x'), { name: ['no'] })
})

test('branded types, template literals and tuples are bound, configured and passed', async () => {
  assert.equal(await json("/refined?id=7&colour=%23fff&range[1]=9&prices['a']=5"), {
    id: '7',
    owner: 'ann',
    colour: '#fff',
    range: [0, 9],
    prices: { a: [5] },
    size: null,
  })
  assert.is(await text('/refinedPage'), 'no. 7')
})

test('an enum with a default prints its name in FreeMarker', async () => {
  assert.is(await text('/sized?size=Small'), 'Small Small')
  assert.is(await text('/sized'), ' none')
})

test('a property is written as JSON although a constructor parameter has its name', async () => {
  assert.equal(await json('/listing'), { users: ['ann'], pageSize: 10 })
})

test("an interface's rules and messages apply to the classes that implement it", async () => {
  assert.equal(await json('/person'), { name: ['Who are you?'] })
  assert.equal(await json('/person?name=Ann&other=1'), { name: 'Ann', count: 2 })
})

test("expressions may use Java's names for a file's size and an action's errors", async () => {
  const body = new FormData()
  body.append('upload', new Blob(['hello']), 'a.txt')
  assert.is(await text('/scan', { method: 'POST', body }), '5 0')
})

test('what generated code cannot reach, or is not told to call, is reported', async () => {
  const found = await createProject({
    'src/actions/HiddenAction.ts': `
      import { ActionSupport, Autowired, type Param } from 'gusset'
      export class HiddenAction extends ActionSupport {
        private name: Param<string> = ''
        @Autowired private clock!: Date
        private validateExecute() {}
        private validateEmail() {}
        prepare() {}
      }`,
    'webapp/WEB-INF/content/hidden.jsp': '',
  }).diagnostics()
  assert.equal(
    found.map(({ name, line }) => `${line} ${name}`),
    ['4 hidden_member', '5 hidden_member', '6 hidden_member', '8 undeclared_role'],
  )
})

test("an @Action may take its class's own name, and @DefaultInterceptorRef yields to any other", async () => {
  const convention = createProject({
    'src/actions/OrdersAction.ts': `
      import { Action, ActionSupport, DefaultInterceptorRef, InterceptorRef } from 'gusset'
      @DefaultInterceptorRef('emptyStack')
      export class OrdersAction extends ActionSupport {
        @Action('orders') list() {}
        @Action('timed') @InterceptorRef('timer') @InterceptorRef('basicStack') timed() {}
      }`,
  })
  assert.equal(await convention.diagnostics(), [])
  const { actions } = JSON.parse((await runCli('routes', convention.dir, '--json')).stdout)
  assert.equal(
    actions.map(({ name, method, interceptors }) => [name, method, interceptors[0]]),
    [
      ['orders', 'list', 'noop'],
      ['timed', 'timed', 'timer'],
    ],
  )
  assert.match((await runCli('routes', convention.dir, '--config-only')).stderr, 'leave out --config-only')
})
