import { ts } from 'ts-morph'
import { beanName } from '../shared/strings.js'
import { memoized, originOf } from './compilation.js'
import type { MethodFact, PropertyFact, Shape } from './facts.js'
import { lineageOf } from './heritage.js'
import { cached } from './lazy.js'
import { type Backing, DeclaredMethod, DeclaredProperty, holderOf, type Owner } from './member-facts.js'
import { shapeOf } from './shapes.js'
import { isPublic, nameOfType } from './spelling.js'

export type Members = Pick<Shape, 'properties' | 'methods'>

const accessorName = /^(get|is|set)(\p{Lu}.*|\p{Ll}\p{Lu}.*)$/u

/** What a member is, whichever class inherits it. */
interface Nature {
  readonly isPublic: boolean
  readonly holder: ts.Node | undefined
  readonly isCallable: boolean
  /** The properties that it stands behind. */
  readonly backs: readonly (readonly [property: string, as: 'field' | 'getter' | 'setter'])[]
}

const natureOf = memoized((_, symbol: ts.Symbol): Nature => {
  const { name, flags } = symbol
  const callable = callableOf(symbol)
  const backs: Nature['backs'][number][] = flags & ts.SymbolFlags.Method ? [] : [[name, 'field']]
  const [, prefix, rest] = (callable && !(flags & ts.SymbolFlags.Optional) && accessorName.exec(name)) || []
  if (callable && rest) {
    const required = callable.parameters.filter((one) => !(one.questionToken ?? one.initializer ?? one.dotDotDotToken))
    if (prefix !== 'set' && required.length === 0) backs.push([beanName(rest), 'getter'])
    if (prefix === 'set' && required.length <= 1 && callable.parameters[0]) backs.push([beanName(rest), 'setter'])
  }
  return { isPublic: isPublic(symbol), holder: holderOf(symbol), isCallable: callable !== undefined, backs }
})

export function membersOf(owner: Owner): Members {
  const { compilation } = owner
  const methods = new Map<string, MethodFact>()
  const backings = new Map<string, Backing>()
  const stores = new Map<string, ts.Symbol>()
  for (const symbol of baseFirst(owner)) {
    const { name } = symbol
    const nature = natureOf(compilation, symbol)
    if (!nature.isPublic) {
      if (symbol.flags & ts.SymbolFlags.Property) stores.set(storedName(name), symbol)
      continue
    }
    for (const [property, role] of nature.backs) cached(backings, property, newBacking)[role] = symbol
    if (!nature.isCallable) continue
    methods.set(
      name,
      inheritedFrom(owner, nature.holder)?.methods.get(name) ?? new DeclaredMethod(name, owner, [symbol]),
    )
  }
  const properties = new Map<string, PropertyFact>()
  for (const [name, backing] of backings) {
    const isComputed = !backing.field || backing.field.flags & ts.SymbolFlags.Accessor
    if (isComputed) backing.store = stores.get(name)
    const inherited =
      backing.field && !backing.getter && !backing.setter ? inheritedFrom(owner, holderOf(backing.field)) : undefined
    properties.set(name, inherited?.properties.get(name) ?? new DeclaredProperty(name, owner, backing))
  }
  return { properties, methods }
}

const newBacking = (): Backing => ({})

/** `name`, `_name` and `#name` may each hold the value of the property `name`. */
export const storedName = (field: string): string => field.replace(/^[#_]/, '')

/** What Gusset's own classes declare is the same in every subclass, so it is read once. */
function inheritedFrom({ compilation, type }: Owner, holder: ts.Node | undefined): Shape | undefined {
  return holder && type.isClass() && holder !== type.symbol.valueDeclaration
    ? builtInShape(compilation, holder)
    : undefined
}

const builtInShape = memoized((compilation, holder: ts.Node): Shape | undefined => {
  if (originOf(holder) !== 'gusset' || !ts.isClassDeclaration(holder) || holder.typeParameters) return undefined
  const type = compilation.checker.getTypeAtLocation(holder)
  const name = nameOfType(compilation, type)
  return name && shapeOf(compilation, type, { spelling: () => name })
})

/** A method, or a field that is written as a function. */
function callableOf(symbol: ts.Symbol): ts.SignatureDeclaration | undefined {
  const declaration = symbol.valueDeclaration ?? symbol.declarations?.[0]
  if (!declaration || ts.isAccessor(declaration)) return undefined
  const { type, initializer } = declaration as Partial<ts.PropertyDeclaration>
  return [declaration, initializer, type].find(ts.isFunctionLike)
}

function baseFirst({ compilation, type }: Owner): ts.Symbol[] {
  const lineage = type.getSymbol() ? [...lineageOf(compilation, type.symbol)].reverse() : []
  const groups = new Map<unknown, ts.Symbol[]>()
  for (const { declarations = [] } of lineage) for (const holder of declarations) groups.set(holder, [])
  for (const symbol of compilation.checker.getPropertiesOfType(type)) {
    cached(groups, natureOf(compilation, symbol).holder, newGroup).push(symbol)
  }
  // The checker may list members by name, but they remember where they were declared.
  return ([] as ts.Symbol[]).concat(...[...groups.values()].map((group) => group.sort(byOffset)))
}

const newGroup = (): ts.Symbol[] => []
const offsetOf = (symbol: ts.Symbol): number => symbol.declarations?.[0]?.pos ?? 0
const byOffset = (a: ts.Symbol, b: ts.Symbol): number => offsetOf(a) - offsetOf(b)
