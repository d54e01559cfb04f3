import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { assert, test } from '#test'
import { arrayType, intType, nonNullable, readProperty, spell, stringType } from '../../generator/classes/types.js'
import { runtimePaths } from '../../generator/project/installation.js'
import { code, lines, local } from '../../templates/code.js'
import { printModules } from '../../templates/modules.js'
import { at, createSources, describe, mapValues, printed } from './sources.js'

const sources = createSources({
  'package.json': '{ "type": "module" }',
  'src/shop/Size.ts': `export enum Size { SMALL = 'S', LARGE = 'L', MEDIUM = 'M' }`,
  'src/shop/Types.ts': `
    import type { Readable } from 'node:stream'
    import type { Decimal, Int, LocalDate, Long } from 'gusset'
    import { Size } from './Size.js'
    const tones = ['warm', 'cold'] as const
    enum Hidden { ON, OFF }
    interface Tree { label: string; children: Tree[]; parent?: Tree }
    export interface Page<T> { items: T[]; first: T | null }
    export class Types {
      text = ''; flag = false; ratio = 0.5; count: Int = 0; big: Long | null = null; huge = 1n
      price?: Decimal; day: LocalDate | null = null; when = new Date(); size: Size | null = null
      order: 'z' | 'a' | 'm' = 'a'; tone: (typeof tones)[number] = 'warm'; hidden = Hidden.ON
      counts: Int[] = []; pair: readonly [string, number] = ['', 0]; tags = new Set<{ name: string }>()
      byId = new Map<Int, { total: Decimal } | null>(); scores: Record<string, Tree> = {}
      lazy: Iterable<{ a: 1 }> = []; later = Promise.resolve({ done: true }); bytes = Buffer.alloc(0)
      stream?: Readable; web?: ReadableStream; url = new URL('http://localhost')
      loose: any; looseList: any[] = []; either: string | number | null = null
      event: { kind: 'open'; at: Date } | { kind: 'shut' } | Tree[] | 'none' = 'none'
      tree: Tree | null = null; page?: Page<Tree>; named?: Page<Size>; part: Partial<{ b: string; a: Int }> = {}
      getExtra() { return { note: '' } }
    }`,
  'src/shop/Base.ts': `
    import { ActionSupport, type Param } from 'gusset'
    export type Shallow<T, N extends number = 1> = Param<T, N>
    export abstract class Base<M, F> extends ActionSupport {
      model!: M
      filter!: F
      page: Param<number> = 1
      closed: Param<string> = ''
      outcome() { return 'base' }
      delegate() { return this.outcome() }
    }`,
  'src/shop/Orders.ts': `
    import type * as gusset from 'gusset'
    import { Base, type Shallow } from './Base.js'
    import { redirect } from '../../generated/routes.js'
    const DONE = 'done'
    const wide: string = 'wide'
    type Param<T> = T
    function helper() { return 'helped' }
    export default class Orders extends Base<Date, gusset.Param<string, 3>> implements gusset.Result {
      override page = 2
      override closed: string = ''
      near: Shallow<Date> | null = null
      far: Shallow<Date, 2> | null = null
      lookalike: Param<string> = ''
      readonly fixed = 1
      private name = ''
      #secret = 1
      static readonly LIMIT = 5
      get total() { return this.#secret }
      set sink(value: string) {}
      getName() { return this.name }
      setName(name: gusset.Param<string>) { this.name = name }
      isOpen() { return true }
      getURL() { return '' }
      getLabel(key: string) { return key }
      override execute() { return 'success' }
      override outcome() { return 'derived' }
      annotated(): string { return this.page ? DONE : wide }
      async later() { if (this.page) return helper(); return await this.execute() }
      assigned() { let code = 'input'; if (this.page) code = 'error'; return code }
      appended() { let code = 'a'; code += this.name; return code }
      mixed() { return this.page ? 'input' : this.name }
      maybe() { if (this.page) return 'input'; return null }
      looping(): string { return this.page ? this.looping() : 'end' }
      redirecting() { return this.page ? 'input' : redirect() }
      arrow = () => 'arrow'
    }`,
  'src/shop/accounts.ts': `
    export interface Accounts { count(): number }
    export interface Store<T> { all(): T[] }
    export class SqlAccounts implements Accounts, Store<string> { count() { return 1 } all() { return [''] } }
    export class Lookalike { count() { return 1 } }
    export class StockError extends RangeError {}
    export class Uses { constructor(accounts: Accounts, names: Store<string>, dates: Store<Date>, limit = 1) {} }
    declare module 'gusset' { interface SessionData { accounts: Accounts } }`,
  'src/shop/accounts.test.ts': `
    import type { Accounts } from './accounts.js'
    export class Fake implements Accounts { count() { return 0 } }`,
  'src/legacy/Purchases.ts': `export { default as Purchases } from '../shop/Orders.js'`,
})
const classes = sources.reader.read()
const find = (name) => classes.find(at(name))

test('types become forms', () => {
  assert.equal(
    mapValues(find('shop.Types').shape.properties, ({ type }) => describe(type)),
    {
      text: 'string',
      flag: 'boolean',
      ratio: 'double',
      count: 'int',
      big: 'long|null',
      huge: 'bigint',
      price: 'decimal?',
      day: 'localDate|null',
      when: 'date',
      size: 'enum(SMALL,LARGE,MEDIUM)|null',
      order: 'enum(z,a,m)',
      tone: 'enum(warm,cold)',
      hidden: 'enum(ON,OFF)',
      counts: 'array<int>',
      pair: 'array<union<string,double>>',
      tags: 'set<object>',
      byId: 'map<int,object|null>',
      scores: 'record<string,Tree>',
      lazy: 'iterable<object>',
      later: 'promise<object>',
      bytes: 'bytes',
      stream: 'stream?',
      web: 'stream?',
      url: 'URL',
      loose: 'unknown',
      looseList: 'array<unknown>',
      either: 'union<string,double>|null',
      event: 'union<enum(none),array<Tree>,object,object>',
      tree: 'Tree|null',
      page: 'Page?',
      named: 'Page?',
      part: 'Partial',
      extra: 'object',
    },
  )
})

test('every spelling compiles, and is the type that it stands for', () => {
  const checks = []
  const seen = new Set()
  function check(type, value) {
    const name = local(`value${checks.length}`)
    checks.push(code`export const ${name}: ${spell(type)} = ${value}`)
    const present = code`(${name} as ${type.spelling})`
    if (type.kind === 'enum')
      checks.push(...type.members.map((one) => code`void (${one.code} satisfies ${type.spelling})`))
    if (type.element) check(type.element, code`[...${present}][0]!`)
    if (type.kind === 'map') check(type.value, code`[...${present}.values()][0]!`)
    if (type.kind === 'record') check(type.value, code`Object.values(${present})[0]!`)
    for (const option of type.options ?? []) check(option, code`${name} as ${option.spelling}`)
    if (type.kind !== 'object' || type.shape.origin !== 'application' || seen.has(type.shape)) return
    seen.add(type.shape)
    for (const one of type.shape.properties.values()) check(one.type, readProperty(present, one))
  }
  check(find('shop.Types').type, code`new ${find('shop.Types').reference}()`)
  const text = printModules([{ file: 'x.ts', statements: lines(checks) }], 'out').get('x.ts').text
  assert.not.match(text, /\bany\b/)
  const typeRoots = [fileURLToPath(new URL('../../node_modules/@types', import.meta.url))]
  const paths = { gusset: [join(runtimePaths('types').get('gusset'), '../actions/param.ts')] }
  const compilerOptions = { strict: true, noEmit: true, module: 'nodenext', types: ['node'], typeRoots, paths }
  sources.write({ 'out/x.ts': text, 'out/tsconfig.json': JSON.stringify({ compilerOptions, files: ['x.ts'] }) })
  const tsc = fileURLToPath(new URL('bin/tsc', import.meta.resolve('typescript/package.json')))
  execFileSync(process.execPath, [tsc, '-p', join(sources.root, 'out'), '--skipLibCheck'], { stdio: 'inherit' })
})

test('a spelling does not depend on what was read before', () => {
  const labelOf = (from, property) => {
    const { type } = from.find(at('shop.Types')).shape.properties.get(property)
    return printed((type.value ?? type).shape.properties.get('children').type.spelling)
  }
  const other = sources.cold()
  labelOf(other, 'scores')
  assert.is(labelOf(other, 'tree'), "NonNullable<Types['tree']>['children']")
  assert.is(printed(find('shop.Types').shape.properties.get('named').type.spelling), 'Page<Size>')
})

test('a recursive type leads back to its own shape', () => {
  const { shape } = find('shop.Types').shape.properties.get('tree').type
  assert.is(shape.properties.get('children').type.element.shape, shape)
})

test('Param is found through aliases, type arguments, overrides and setters', () => {
  const marked = [...find('shop.Orders').shape.properties].filter(([, { paramDepth }]) => paramDepth !== undefined)
  assert.equal(
    mapValues(marked, ({ paramDepth }) => paramDepth),
    { filter: 3, page: Infinity, near: 1, far: 2, name: Infinity },
  )
})

test('fields, accessors and bean methods are properties, base class first', () => {
  const { properties, methods } = find('shop.Orders').shape
  const own = [...properties].filter(([, { origin }]) => origin === 'application')
  const access = ({ readable, writable }) => `${readable ? 'r' : ''}${writable ? 'w' : ''}`
  assert.equal(
    own.map(([name, property]) => `${name}:${access(property)}`).join(' '),
    'model:rw filter:rw page:rw closed:rw near:rw far:rw lookalike:rw fixed:r total:r sink:w name:rw open:r URL:r arrow:rw',
  )
  assert.is(describe(properties.get('model').type), 'date')
  assert.is(properties.get('model').owner, 'Base')
  assert.equal([properties.get('name').getter, properties.get('name').setter], ['getName', 'setName'])
  assert.ok(methods.has('getName') && methods.has('addActionError'))
  assert.equal([...find('shop.Orders').statics.properties.keys()], ['LIMIT'])
})

test('literal result codes survive', () => {
  const { methods } = find('shop.Orders').shape
  const expected = {
    execute: 'enum(success)',
    delegate: 'enum(derived)',
    annotated: 'enum(done,wide)',
    later: 'enum(helped,success)',
    assigned: 'enum(input,error)',
    appended: 'string',
    mixed: 'string',
    maybe: 'enum(input)|null',
    looping: 'enum(end)',
    redirecting: 'unknown',
    arrow: 'enum(arrow)',
  }
  for (const [name, type] of Object.entries(expected))
    assert.is(`${name} ${describe(methods.get(name).returns)}`, `${name} ${type}`)
  assert.equal(
    ['execute', 'later', 'redirecting'].map((name) => methods.get(name).isAsync),
    [false, true, true],
  )
  assert.equal([methods.get('mixed').knownCodes, methods.get('redirecting').knownCodes], [['input'], ['input']])
  assert.is(describe(find('shop.Orders').shape.properties.get('URL').type), 'string')
})

test('a class is found by every name that it has', () => {
  const orders = find('shop.Orders')
  for (const name of ['legacy.Purchases', './shop/Orders.js#default', '../src/legacy/Purchases.js#Purchases']) {
    assert.is(find(name), orders, name)
  }
  assert.is(find('shop.accounts$Uses'), find('shop.Uses'))
  assert.equal(
    [find('shop.Size'), find('shop.Accounts'), find('./none.js#X'), find('none#X')],
    Array(4).fill(undefined),
  )
  assert.is(
    classes.names().join(),
    'shop.Base,shop.Lookalike,shop.Orders,shop.SqlAccounts,shop.StockError,shop.Types,shop.Uses',
  )
  assert.equal([...classes.findExport(at('shop.Size')).type.shape.properties.keys()], ['SMALL', 'LARGE', 'MEDIUM'])
})

test('a class knows its bases and roles', () => {
  const orders = find('shop.Orders')
  assert.equal([orders.base.qualifiedName, orders.base.isAbstract, orders.isAbstract], ['shop.Base', true, false])
  for (const role of ['ActionSupport', 'ValidationAware', 'Result']) assert.ok(orders.roles.has(role), role)
  assert.equal([orders.hasPrivateState, find('shop.Types').hasPrivateState], [true, false])
  assert.equal(orders.position, { file: 'src/shop/Orders.ts', line: 9, column: 26 })
})

test('Java names stand for built-in classes', () => {
  for (const name of ['com.opensymphony.xwork', 'com.opensymphony.xwork2', 'org.apache.struts2']) {
    assert.is(find(`${name}.ActionSupport`), find('shop.Base').base)
  }
  assert.is(printed(find('java.lang.Throwable').reference), 'Error')
  assert.is(find('shop.StockError').base, find('java.lang.IllegalArgumentException'))
  assert.is(find('shop.StockError').base.base, find('java.lang.Exception'))
  assert.is(find('java.sql.SQLException'), undefined)
})

test('assignability is structural, and being a subtype is declared', () => {
  const [accounts, names, dates, limit] = find('shop.Uses').constructorParameters
  assert.ok(classes.isAssignable(nonNullable(find('shop.Lookalike').type), accounts.type))
  assert.not.ok(classes.isAssignable(find('shop.Types').type, accounts.type))
  const subtypes = ({ type }) => classes.subtypesOf(type).map(({ name }) => name)
  assert.equal([accounts, names, dates].map(subtypes), [['SqlAccounts'], ['SqlAccounts'], []])
  const counts = find('shop.Types').shape.properties.get('counts').type
  assert.equal(
    [intType, stringType].map((type) => classes.isAssignable(arrayType(type), counts)),
    [true, false],
  )
  assert.equal([limit.optional, accounts.optional], [true, false])
})

test('SessionData has what the application adds', () => {
  assert.is(describe(classes.sessionData().properties.get('accounts').type), 'Accounts')
})
