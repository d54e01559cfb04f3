import { ts } from 'ts-morph'
import { type Code, code } from '../../templates/code.js'
import { type Compilation, originOf } from './compilation.js'
import type { MethodFact, PropertyFact, Shape, Signature, TypeFact } from './facts.js'
import { fillersOf } from './fillers.js'
import { lineageOf } from './heritage.js'
import { lazy } from './lazy.js'
import { marksOf } from './marks.js'
import { annotationOf, paramDepthOf } from './param-depth.js'
import { signatureOf } from './signatures.js'
import { isPublic, isRestricted } from './spelling.js'
import { type Access, typeFactOf } from './type-facts.js'

export interface Owner {
  readonly type: ts.Type
  readonly name: string
  readonly access: Access
}

/** The members behind one property. */
interface Backing {
  field?: ts.Symbol
  getter?: ts.Symbol
  setter?: ts.Symbol
}

export function membersOf(compilation: Compilation, owner: Owner): Pick<Shape, 'properties' | 'methods'> {
  const methods = new Map<string, MethodFact>()
  const backings = new Map<string, Backing>()
  const back = (name: string, backing: Backing): unknown => backings.set(name, { ...backings.get(name), ...backing })
  for (const symbol of baseFirst(compilation, owner.type)) {
    const callable = callableOf(symbol)
    if (!(symbol.flags & ts.SymbolFlags.Method)) back(symbol.name, { field: symbol })
    if (!callable) continue
    methods.set(symbol.name, methodOf(compilation, owner, symbol))
    const [, prefix, rest] = /^(get|is|set)(\p{Lu}.*|\p{Ll}\p{Lu}.*)$/u.exec(symbol.name) ?? []
    if (!rest || symbol.flags & ts.SymbolFlags.Optional) continue
    const required = callable.parameters.filter((one) => !(one.questionToken ?? one.initializer ?? one.dotDotDotToken))
    if (prefix !== 'set' && required.length === 0) back(decapitalize(rest), { getter: symbol })
    if (prefix === 'set' && required.length <= 1 && callable.parameters[0]) back(decapitalize(rest), { setter: symbol })
  }
  const properties = new Map([...backings].map(([name, one]) => [name, propertyOf(compilation, owner, name, one)]))
  return { properties, methods }
}

/** As JavaBeans has it: `getName` gives `name`, and `getURL` gives `URL`. */
const decapitalize = (name: string): string =>
  /^\p{Lu}{2}/u.test(name) ? name : name.charAt(0).toLowerCase() + name.slice(1)

/** A method, or a field that is written as a function. */
function callableOf(symbol: ts.Symbol): ts.SignatureDeclaration | undefined {
  const declaration = symbol.valueDeclaration ?? symbol.declarations?.[0]
  if (!declaration || ts.isAccessor(declaration)) return undefined
  const { type, initializer } = declaration as Partial<ts.PropertyDeclaration>
  return [declaration, initializer, type].find(ts.isFunctionLike)
}

function holderOf(symbol: ts.Symbol): ts.Node | undefined {
  const declaration = symbol.declarations?.[0]
  return declaration && ts.isParameter(declaration) ? declaration.parent.parent : declaration?.parent
}

function baseFirst(compilation: Compilation, type: ts.Type): ts.Symbol[] {
  const symbols = compilation.checker.getPropertiesOfType(type).filter(isPublic)
  const lineage = type.getSymbol() ? [...lineageOf(compilation, type.symbol)] : []
  const holders: unknown[] = lineage.reverse().flatMap((symbol) => symbol.declarations ?? [])
  const ranked = symbols.map((symbol) => ({ symbol, rank: holders.indexOf(holderOf(symbol)) }))
  // A mapped type lists its members by name, but they remember where they were declared.
  const offsetOf = (symbol: ts.Symbol): number => symbol.declarations?.[0]?.pos ?? 0
  const isOneHolder = new Set(symbols.map(holderOf)).size === 1
  ranked.sort((a, b) => a.rank - b.rank || (isOneHolder ? offsetOf(a.symbol) - offsetOf(b.symbol) : 0))
  return ranked.map(({ symbol }) => symbol)
}

type MemberFact = Pick<PropertyFact, 'name' | 'owner' | 'origin' | 'marks' | 'position'>

/** Adds what every member has, without reading any getter. */
function asMember<T extends object>(
  compilation: Compilation,
  owner: Owner,
  name: string,
  symbols: readonly ts.Symbol[],
  fact: T,
): T & MemberFact {
  const declarations = symbols.flatMap((symbol) => symbol.declarations ?? [])
  const holder = symbols[0] && holderOf(symbols[0])
  const holderName = holder && (ts.isClassLike(holder) || ts.isInterfaceDeclaration(holder)) && holder.name
  const common = { name, owner: holderName ? holderName.text : owner.name, origin: originOf(declarations[0]) }
  return Object.defineProperties(Object.assign(fact, common), {
    marks: { enumerable: true, get: lazy(() => declarations.flatMap((one) => marksOf(compilation, one))) },
    position: { enumerable: true, get: () => compilation.positionOf(declarations[0]) },
  }) as T & MemberFact
}

const indexed = ({ access }: Owner, symbol: ts.Symbol): Code => code`${access.spelling()}[${symbol.name}]`

function signaturesOf({ checker }: Compilation, symbol: ts.Symbol): readonly ts.Signature[] {
  return checker.getNonNullableType(checker.getTypeOfSymbol(symbol)).getCallSignatures()
}

function methodOf(compilation: Compilation, owner: Owner, symbol: ts.Symbol): MethodFact {
  const isOptional = symbol.flags & ts.SymbolFlags.Optional
  const spelling = (): Code => (isOptional ? code`NonNullable<${indexed(owner, symbol)}>` : indexed(owner, symbol))
  const overloads = lazy(() =>
    signaturesOf(compilation, symbol).map((one) =>
      signatureOf(compilation, one, { ...owner.access, spelling }, owner.type),
    ),
  )
  const last = (): Signature => overloads().at(-1) ?? signatureOf(compilation, undefined, owner.access)
  return asMember(compilation, owner, symbol.name, [symbol], {
    get overloads() {
      return overloads()
    },
    get parameters() {
      return last().parameters
    },
    get returns() {
      return last().returns
    },
    get isAsync() {
      return last().isAsync
    },
    get knownCodes() {
      return last().knownCodes
    },
  })
}

/** `Readonly<T>` and `as const` leave no modifier, and the checker has no public way to ask. */
function isReadonly(symbol: ts.Symbol): boolean {
  const readonlyCheckFlag = 8
  if (((symbol as { links?: { checkFlags?: number } }).links?.checkFlags ?? 0) & readonlyCheckFlag) return true
  const declarations = symbol.declarations ?? []
  if (declarations.some(ts.isAccessor)) return !declarations.some((one) => ts.isSetAccessor(one) && !isRestricted(one))
  return declarations.some(
    (one) => ts.isEnumMember(one) || ts.getCombinedModifierFlags(one) & ts.ModifierFlags.Readonly,
  )
}

function propertyOf(compilation: Compilation, owner: Owner, name: string, backing: Backing): PropertyFact {
  const { field, getter, setter } = backing
  const symbols = [field, getter, setter].filter((symbol) => symbol !== undefined)
  const type = lazy(() => typeOfProperty(compilation, owner, backing))
  const paramDepth = lazy(() => paramDepthOf(compilation, owner.type, symbols))
  const isSetterOnly = field !== undefined && (field.flags & ts.SymbolFlags.Accessor) === ts.SymbolFlags.SetAccessor
  return asMember(compilation, owner, name, symbols, {
    readable: getter !== undefined || (field !== undefined && !isSetterOnly),
    writable: setter !== undefined || (field !== undefined && !isReadonly(field)),
    getter: getter?.name,
    setter: setter?.name,
    optional: !getter && Boolean(field && field.flags & ts.SymbolFlags.Optional),
    get type() {
      return type()
    },
    get filledBy() {
      return field && !getter ? fillersOf(compilation, owner.type, field) : undefined
    },
    get paramDepth() {
      return paramDepth()
    },
  })
}

function typeOfProperty(compilation: Compilation, owner: Owner, { field, getter, setter }: Backing): TypeFact {
  const { checker } = compilation
  const read = (symbol: ts.Symbol, type: ts.Type | undefined, wrap: (member: Code) => Code): TypeFact =>
    typeFactOf(compilation, type ?? checker.getUnknownType(), {
      shapes: owner.access.shapes,
      spelling: () => wrap(indexed(owner, symbol)),
      node: symbol.declarations?.map(annotationOf).find(Boolean),
    })
  if (getter) {
    const returned = signaturesOf(compilation, getter).at(-1)?.getReturnType()
    return read(getter, returned, (method) => code`ReturnType<${method}>`)
  }
  if (field) return read(field, checker.getTypeOfSymbol(field), (member) => member)
  const taken = signaturesOf(compilation, setter as ts.Symbol)
    .at(-1)
    ?.getTypeParameterAtPosition(0)
  return read(setter as ts.Symbol, taken, (method) => code`Parameters<${method}>[0]`)
}
