import { ts } from 'ts-morph'
import { type Code, code } from '../../templates/code.js'
import { type Compilation, originOfSymbol, perCompilation } from './compilation.js'
import { enumMembersOf } from './enums.js'
import type { Shape, TypeFact, TypeForm } from './facts.js'
import { lineageOf } from './heritage.js'
import { lazy, lazyMember } from './lazy.js'
import { shapeOf } from './shapes.js'
import { nameOfType, nameOfUnion, partsOf, patternOf, settled, typeArgumentsOf } from './spelling.js'
import { unknownType } from './types.js'

/** The way by which a type was reached. It spells a type that has no name of its own. */
export interface Access {
  /** Such as `Order['lines']`. */
  readonly spelling: () => Code
  /** The annotation, which knows the order in which a union was written. */
  readonly node?: ts.TypeNode | undefined
  /** The nameless shapes on the way, so that a recursive one is met again and not made again. */
  readonly shapes?: ReadonlyMap<ts.Type, Shape> | undefined
}

/** The checker's side of a fact. */
export interface Source {
  readonly compilation: Compilation
  /** The options of the union, or the one type; never `null` or `undefined`. */
  readonly parts: readonly ts.Type[]
}

// A symbol key, unlike a WeakMap, survives `{ ...type }`.
const source = Symbol('source')

export const sourceOf = (type: TypeFact): Source | undefined => (type as { [source]?: () => Source })[source]?.()

const absent = ts.TypeFlags.Null | ts.TypeFlags.Undefined | ts.TypeFlags.Void | ts.TypeFlags.Never
const isLiteral = (type: ts.Type): boolean => type.isStringLiteral() || type.isNumberLiteral()
const isBoolean = (type: ts.Type): boolean => Boolean(type.flags & ts.TypeFlags.BooleanLike)

/** Facts that are the same however their type is reached. Most are: `string`, `Int`, `User | null`. */
const sharedFacts = perCompilation(() => new Map<ts.Type, TypeFact>())
const kindsThatUseAccess: ReadonlySet<string> = new Set([
  'enum',
  'union',
  'array',
  'set',
  'iterable',
  'map',
  'record',
  'promise',
])

export function typeFactOf(compilation: Compilation, given: ts.Type, access: Access): TypeFact {
  const shared = sharedFacts(compilation).get(given)
  if (shared) return shared
  const type = settled(compilation, given)
  const all = partsOf(type).flatMap((part) => partsOf(settled(compilation, part)))
  if (all.some((part) => part.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown))) return unknownType
  const parts = all.filter((part) => !(part.flags & absent))
  const isWhole = parts.length === all.length || parts.length === 0
  const name = isWhole ? nameOfType(compilation, type) : nameOfUnion(compilation, parts)
  const spelling = name ?? (isWhole ? access.spelling() : code`NonNullable<${access.spelling()}>`)
  const allowsNull = all.some((part) => part.flags & ts.TypeFlags.Null)
  const allowsUndefined = all.some((part) => part.flags & (ts.TypeFlags.Undefined | ts.TypeFlags.Void))
  const fact = complete({ compilation, parts }, { ...access, spelling: () => spelling }, allowsNull, allowsUndefined)
  if (name && !kindsThatUseAccess.has(fact.kind)) sharedFacts(compilation).set(given, fact)
  return fact
}

function complete(from: Source, access: Access, allowsNull = false, allowsUndefined = false): TypeFact {
  return Object.assign(formOf(from, access), {
    spelling: access.spelling(),
    allowsNull,
    allowsUndefined,
    isRefined: from.parts.some((part) => isRefined(from.compilation, part)),
    [source]: () => from,
  })
}

function isRefined({ checker }: Compilation, type: ts.Type): boolean {
  if (type.flags & (ts.TypeFlags.TemplateLiteral | ts.TypeFlags.StringMapping) || checker.isTupleType(type)) return true
  if (!type.isIntersection()) return false
  const primitive = type.types.find(
    ({ flags }) => flags & (ts.TypeFlags.String | ts.TypeFlags.Number | ts.TypeFlags.BigInt),
  )
  return primitive !== undefined && !checker.isTypeAssignableTo(primitive, type)
}

function formOf({ compilation, parts }: Source, access: Access): TypeForm {
  const [first] = parts
  if (!first) return { kind: 'nothing' }
  if (parts.every(isBoolean)) return { kind: 'boolean' }
  if (parts.every(isLiteral)) return { kind: 'enum', members: enumMembersOf(compilation, parts, access) }
  if (parts.length === 1) return scalarForm(compilation, first) ?? structuredForm(compilation, first, access)
  const others = parts.filter((part) => !isLiteral(part) && !isBoolean(part))
  const groups = [parts.filter(isLiteral), parts.filter(isBoolean), ...others.map((part) => [part])]
  const options = groups
    .filter((group) => group.length > 0)
    .map((group) => {
      const patterns = (): Code =>
        group.map((part) => patternOf(compilation, part)).reduce((all, one) => code`${all} | ${one}`)
      const spelling = lazy(() => nameOfUnion(compilation, group) ?? code`Extract<${access.spelling()}, ${patterns()}>`)
      return complete({ compilation, parts: group }, { ...access, spelling })
    })
  return { kind: 'union', options }
}

const conversions: ReadonlyMap<string, TypeForm> = new Map<string, TypeForm>([
  ['int', { kind: 'number', width: 'int' }],
  ['long', { kind: 'number', width: 'long' }],
  ['decimal', { kind: 'decimal' }],
  ['localDate', { kind: 'localDate' }],
])

/** `Int` and its kin are intersections with one optional member, whose type names the conversion. */
function conversionOf({ checker }: Compilation, type: ts.Type): TypeForm | undefined {
  if (originOfSymbol(type.aliasSymbol) !== 'gusset' || type.aliasSymbol?.name !== 'Converted') return undefined
  const [mark] = checker.getPropertiesOfType(type)
  const name = mark && checker.getNonNullableType(checker.getTypeOfSymbol(mark))
  return name?.isStringLiteral() ? conversions.get(name.value) : undefined
}

function scalarForm(compilation: Compilation, type: ts.Type): TypeForm | undefined {
  if (type.isIntersection()) {
    const forms = [conversionOf, scalarForm].flatMap((read) => type.types.map((part) => read(compilation, part)))
    const form = forms.find(Boolean)
    return form && { ...form }
  }
  if (type.flags & ts.TypeFlags.StringLike) return { kind: 'string' }
  if (type.flags & ts.TypeFlags.NumberLike) return { kind: 'number', width: 'double' }
  if (type.flags & ts.TypeFlags.BigIntLike) return { kind: 'bigint' }
  if (type.flags & ts.TypeFlags.BooleanLike) return { kind: 'boolean' }
  if (type.flags & ts.TypeFlags.ESSymbolLike) return { kind: 'function' }
  for (const symbol of type.getSymbol() ? lineageOf(compilation, type.symbol) : []) {
    const kind = opaqueKinds.get(`${originOfSymbol(symbol)} ${symbol.name}`)
    if (kind) return { kind }
  }
  return undefined
}

const opaqueKinds = new Map<string, 'date' | 'bytes' | 'stream' | 'function' | 'markup'>([
  ['platform Date', 'date'],
  ['platform Uint8Array', 'bytes'],
  ['platform Readable', 'stream'],
  ['platform ReadableStream', 'stream'],
  ['platform Function', 'function'],
  ['gusset Markup', 'markup'],
])

const withElement = lazyMember('element')
const withKey = lazyMember('key')
const withValue = lazyMember('value')
const withShape = lazyMember('shape')

function structuredForm(compilation: Compilation, type: ts.Type, access: Access): TypeForm {
  const { checker } = compilation
  const inner = (held: ts.Type | undefined, spelling: (outer: Code) => Code): (() => TypeFact) =>
    lazy(() =>
      held ? typeFactOf(compilation, held, { ...access, spelling: () => spelling(access.spelling()) }) : unknownType,
    )
  const collection = (kind: 'array' | 'set' | 'iterable', readonly: boolean, element: () => TypeFact): TypeForm =>
    withElement({ kind, readonly }, element)
  const keyed = (kind: 'map' | 'record', readonly: boolean, key: () => TypeFact, value: () => TypeFact): TypeForm =>
    withValue(withKey({ kind, readonly }, key), value)

  if (type.getNumberIndexType() && checker.isArrayLikeType(type)) {
    const element = inner(type.getNumberIndexType(), (outer) => code`${outer}[number]`)
    return collection('array', !type.getProperty('push'), element)
  }
  const name = originOfSymbol(type.getSymbol()) === 'platform' ? type.symbol.name : ''
  const [first, second] = name ? typeArgumentsOf(compilation, type) : []
  if (/^(?:Readonly)?Map$/.test(name)) {
    const key = inner(first, (outer) => code`Parameters<${outer}['get']>[0]`)
    const value = inner(second, (outer) => code`Parameters<Parameters<${outer}['forEach']>[0]>[0]`)
    return keyed('map', name !== 'Map', key, value)
  }
  if (/^(?:(?:Readonly)?Set|Iterable|Generator|IteratorObject|(?:Iterable|Array|Map|Set)Iterator)$/.test(name)) {
    const element = inner(first, (outer) => code`(${outer} extends Iterable<infer Item> ? Item : never)`)
    return collection(name.endsWith('Set') ? 'set' : 'iterable', name !== 'Set', element)
  }
  if (/^Promise(?:Like)?$/.test(name)) {
    return { kind: 'promise', value: inner(first, (outer) => code`Awaited<${outer}>`)() }
  }
  if (type.getCallSignatures().length + type.getConstructSignatures().length > 0) return { kind: 'function' }
  const hasMembers = (type.getSymbol()?.flags ?? 0) & (ts.SymbolFlags.Class | ts.SymbolFlags.Enum)
  const [index] = hasMembers ? [] : checker.getIndexInfosOfType(type)
  if (index) {
    const key = inner(index.keyType, (outer) => code`keyof ${outer}`)
    const value = inner(index.type, (outer) => code`${outer}[${key().spelling}]`)
    return keyed('record', index.isReadonly, key, value)
  }
  return withShape({ kind: 'object' } as const, () => shapeOf(compilation, type, access))
}
