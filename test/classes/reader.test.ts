import { assert, test } from '#test'
import { at, createSources, describe, printed } from './sources.js'

const typeOf = (facts, name) => describe(facts.shape.properties.get(name).type)
const problemsOf = (classes) => classes.problems().map(({ name, file, line }) => `${name} ${file}:${line}`)

test("the application's tsconfig is followed, but null never vanishes", () => {
  const { find, write, reader } = createSources({
    'base.json': '{ "compilerOptions": { "strict": false, "paths": { "@lib/*": ["./lib/*"] } } }',
    'tsconfig.json': '// comment\n{ "extends": "./base.json", "compilerOptions": { "futureOption": true } }',
    'lib/money.ts': 'export class Money { cents = 0 }',
    'other/money.ts': 'export type Money = string',
    'types/globals.d.ts': 'type Sku = bigint',
    'src/Order.ts': `import type { Money } from '@lib/money'\nexport class Order { total: Money | null = null; sku!: Sku }`,
  })
  assert.equal([typeOf(find('Order'), 'total'), typeOf(find('Order'), 'sku')], ['Money|null', 'bigint'])
  assert.equal(problemsOf(reader.read()), [])
  assert.equal(reader.inputs(), ['base.json', 'lib/money.ts', 'src/Order.ts', 'tsconfig.json', 'types/globals.d.ts'])
  write({ 'base.json': '{ "compilerOptions": { "paths": { "@lib/*": ["./other/*"] } } }' })
  assert.is(typeOf(find('Order'), 'total'), 'string|null')
  write({ 'tsconfig.json': '{\n"compilerOptions": { "strict" true } }' })
  assert.equal(problemsOf(reader.read()), ['invalid_tsconfig tsconfig.json:2'])
})

test('edits, new files and removed files are seen, and nothing else costs a new reading', () => {
  const { find, write, reader } = createSources({
    'src/Order.ts': `import type { Total } from './total.js'\nexport class Order { total!: Total }`,
  })
  assert.is(typeOf(find('Order'), 'total'), 'unknown')
  write({ 'src/total.ts': 'export type Total = number' })
  assert.is(typeOf(find('Order'), 'total'), 'double')
  write({ 'src/total.ts': 'export type Total = string\nexport class Extra {}' })
  assert.equal([typeOf(find('Order'), 'total'), reader.read().names()], ['string', ['Extra', 'Order']])
  const before = find('Order')
  write({ 'config/struts.xml': '<struts/>', 'webapp/script.js': '', 'generated/app.ts': '' })
  assert.ok(find('Order') === before)
  write({ 'src/total.ts': undefined })
  assert.equal([typeOf(find('Order'), 'total'), reader.read().names()], ['unknown', ['Order']])
})

test('the facts are the same before and after generated/ exists', () => {
  const { cold, write } = createSources({
    'src/Order.ts': `import { url } from '../generated/routes.js'\nexport class Order { link = url() }`,
  })
  write({ 'generated/routes.ts': `export const url = () => ''` })
  assert.is(typeOf(cold().find(at('Order')), 'link'), 'unknown')
})

test('a syntax error is reported only if its module is reached', () => {
  const { reader } = createSources({
    'src/Order.ts': `import './helper.js'\nexport class Order {}`,
    'src/helper.ts': '\nconst = 1',
    'src/Draft.ts': 'export clas Draft {',
  })
  const classes = reader.read()
  classes.find(at('Order'))
  assert.equal(problemsOf(classes), ['typescript_syntax src/helper.ts:2'])
  assert.is(classes.find(at('Draft')), undefined)
  assert.equal(problemsOf(classes).toSorted(), [
    'typescript_syntax src/Draft.ts:1',
    'typescript_syntax src/helper.ts:2',
  ])
  assert.equal(problemsOf(reader.read()), [])
})

test("marks are Gusset's decorators, with their constant arguments", () => {
  const { reader } = createSources({
    'src/Cart.ts': `import { Component as Bean, Autowired, Value } from 'gusset'
      const Component = (..._: unknown[]) => {}
      const name = 'ca' + 'rt', common = { lazy: true } as const
      @Bean({ name, scope: \`\${'session'}\`, ...common }) @Component export class Cart {
        @Autowired setClock(clock: Date) {}
        @Value(String(Math.random())) size = 0
      }`,
  })
  const classes = reader.read()
  const { marks, shape } = classes.find(at('Cart'))
  assert.equal(
    marks.map((mark) => [mark.name, ...mark.arguments]),
    [['Component', { name: 'cart', scope: 'session', lazy: true }]],
  )
  assert.is(shape.properties.get('clock').marks[0].name, 'Autowired')
  assert.equal(problemsOf(classes), ['mark_not_constant src/Cart.ts:6'])
})

test('the marks of a base class count although it is not exported', () => {
  const { find } = createSources({
    'src/Cart.ts': `import { Component } from 'gusset'\n@Component class Base {}\nexport class Cart extends Base {}`,
  })
  assert.equal(
    find('Cart').lineageMarks.map((marks) => marks.map(({ name }) => name)),
    [[], ['Component']],
  )
})

test('a class of a package is found although no source imports it, and fits the types of the sources', () => {
  const { reader } = createSources({
    'package.json': '{ "dependencies": { "audit": "1" } }',
    'node_modules/audit/package.json':
      '{ "name": "audit", "exports": "./index.js", "peerDependencies": { "gusset": "*" } }',
    'node_modules/audit/index.js': 'export class Audit { run() { ActionContext.current() } }',
    'node_modules/audit/index.d.ts': `import { ActionSupport } from 'gusset'\nexport class Audit extends ActionSupport { label: string }`,
    'node_modules/audit/plain.js': 'export class Plain { count = 1 }',
    'src/Labelled.ts': 'export class Labelled { label = "" }\nexport class Counted { count = 0 }',
  })
  const classes = reader.read()
  const audit = classes.find(at('audit#Audit'))
  assert.equal([audit.qualifiedName, printed(audit.reference)], ['audit.Audit', 'Audit'])
  assert.ok(audit.base === classes.find(at('org.apache.struts2.ActionSupport')))
  assert.equal(
    ['Labelled', 'Counted'].map((name) => classes.isAssignable(audit.type, classes.find(at(name)).type)),
    [true, false],
  )
  assert.is(typeOf(classes.find(at('./plain.js#Plain', 'node_modules/audit/struts-plugin.xml')), 'count'), 'double')
  assert.equal([classes.mentions(/ActionContext\.current/), classes.mentions(/\bsession\b/)], [true, false])
})

test('a view gives its exports', () => {
  const { reader } = createSources({
    'webapp/home.view.ts': `export const uri = '/tags'\nexport default async (name: string) => name.length`,
  })
  const exports = reader.read().exportsOf('webapp/home.view.ts')
  const { parameters, returns, isAsync } = exports.get('default').signature
  assert.equal(
    [describe(exports.get('uri').type), describe(parameters[0].type), describe(returns), isAsync],
    ['enum(/tags)', 'string', 'double', true],
  )
})

test('a property knows the methods that fill it', () => {
  const { find } = createSources({
    'src/Form.ts': `
      class Base { sizes: string[] = []; protected load() { this.sizes.push('S') } }
      export class Form extends Base {
        colours?: string[]; fixed = ['a']; early: string[]; never = new Map<string, string>()
        private names: string[] = []
        constructor(readonly given: string[]) { super(); this.early = ['a'] }
        getNames() { return this.names }
        setColours(colours: string[]) { this.colours = colours }
        input() { this.load(); this.colours ??= [] }
        save() { return this.sizes.length }
      }`,
  })
  const filled = [...find('Form').shape.properties].map(([name, { filledBy }]) => [name, filledBy?.toSorted()])
  assert.equal(Object.fromEntries(filled), {
    sizes: ['input', 'load'],
    colours: ['input', 'setColours'],
    never: [],
    fixed: undefined,
    early: undefined,
    given: undefined,
    names: undefined,
  })
})
