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

export function membersOf(owner: Owner): Members {
  const methods = new Map<string, MethodFact>()
  const backings = new Map<string, Backing>()
  const back = (name: string, backing: Backing): unknown => backings.set(name, { ...backings.get(name), ...backing })
  for (const symbol of baseFirst(owner)) {
    const { name, flags } = symbol
    const callable = callableOf(symbol)
    if (!(flags & ts.SymbolFlags.Method)) back(name, { field: symbol })
    if (!callable) continue
    methods.set(name, inheritedFrom(owner, symbol)?.methods.get(name) ?? new DeclaredMethod(name, owner, [symbol]))
    const [, prefix, rest] = /^(get|is|set)(\p{Lu}.*|\p{Ll}\p{Lu}.*)$/u.exec(name) ?? []
    if (!rest || flags & ts.SymbolFlags.Optional) continue
    const required = callable.parameters.filter((one) => !(one.questionToken ?? one.initializer ?? one.dotDotDotToken))
    if (prefix !== 'set' && required.length === 0) back(beanName(rest), { getter: symbol })
    if (prefix === 'set' && required.length <= 1 && callable.parameters[0]) back(beanName(rest), { setter: symbol })
  }
  const properties = new Map<string, PropertyFact>()
  const stores = storesOf(owner)
  for (const [name, backing] of backings) {
    const isComputed = !backing.field || backing.field.flags & ts.SymbolFlags.Accessor
    if (isComputed) backing.store = stores.get(name)
    const inherited =
      backing.field && !backing.getter && !backing.setter ? inheritedFrom(owner, backing.field) : undefined
    properties.set(name, inherited?.properties.get(name) ?? new DeclaredProperty(name, owner, backing))
  }
  return { properties, methods }
}

/** `name`, `_name` and `#name` may each hold the value of the property `name`. */
export const storedName = (field: string): string => field.replace(/^[#_]/, '')

function storesOf({ compilation, type }: Owner): Map<string, ts.Symbol> {
  const fields = compilation.checker
    .getPropertiesOfType(type)
    .filter((symbol) => symbol.flags & ts.SymbolFlags.Property && !isPublic(symbol))
  return new Map(fields.map((field) => [storedName(field.name), field]))
}

/** What Gusset's own classes declare is the same in every subclass, so it is read once. */
function inheritedFrom({ compilation, type }: Owner, member: ts.Symbol): Shape | undefined {
  const holder = type.isClass() ? holderOf(member) : undefined
  return holder && holder !== type.symbol.valueDeclaration ? builtInShape(compilation, holder) : undefined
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
  for (const holder of lineage.flatMap((symbol) => symbol.declarations ?? [])) groups.set(holder, [])
  for (const symbol of compilation.checker.getPropertiesOfType(type)) {
    if (isPublic(symbol)) cached(groups, holderOf(symbol), () => []).push(symbol)
  }
  // The checker may list members by name, but they remember where they were declared.
  const offsetOf = (symbol: ts.Symbol): number => symbol.declarations?.[0]?.pos ?? 0
  return [...groups.values()].flatMap((group) => group.sort((a, b) => offsetOf(a) - offsetOf(b)))
}
