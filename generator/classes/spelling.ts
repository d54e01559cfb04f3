import { ts } from 'ts-morph'
import { type Code, code, join, key, list, literal, member } from '../../templates/code.js'
import { type Compilation, memoized } from './compilation.js'
import { referenceTo } from './exports.js'

const keywords: readonly (readonly [ts.TypeFlags, Code])[] = [
  [ts.TypeFlags.String, code`string`],
  [ts.TypeFlags.Number, code`number`],
  [ts.TypeFlags.Boolean, code`boolean`],
  [ts.TypeFlags.BigInt, code`bigint`],
  [ts.TypeFlags.ESSymbol, code`symbol`],
  [ts.TypeFlags.Null, code`null`],
  [ts.TypeFlags.Undefined, code`undefined`],
  [ts.TypeFlags.Void, code`void`],
  [ts.TypeFlags.Never, code`never`],
  [ts.TypeFlags.Unknown, code`unknown`],
  [ts.TypeFlags.NonPrimitive, code`object`],
]

const deepestName = 8

export const partsOf = (type: ts.Type): readonly ts.Type[] => (type.isUnion() ? type.types : [type])

/** What stands for a type parameter that nothing fixes: what `new` would infer for it. */
export function settled({ checker }: Compilation, type: ts.Type): ts.Type {
  if (!(type.flags & ts.TypeFlags.InstantiableNonPrimitive)) return type
  const fallback = type.isTypeParameter() ? checker.getDefaultFromTypeParameter(type) : undefined
  return checker.getBaseConstraintOfType(fallback ?? type) ?? fallback ?? checker.getUnknownType()
}

/** Without the `this` type, which the checker adds at the end. */
export function typeArgumentsOf({ checker }: Compilation, type: ts.Type): readonly ts.Type[] {
  if (!(type.flags & ts.TypeFlags.Object && (type as ts.ObjectType).objectFlags & ts.ObjectFlags.Reference)) return []
  const reference = type as ts.TypeReference
  return checker.getTypeArguments(reference).slice(0, reference.target.typeParameters?.length ?? 0)
}

/** The type by names that generated code can import. One that has none is spelt by the way that leads to it. */
export const nameOfType = memoized((compilation, type: ts.Type) => name(compilation, type, 0))

export function nameOfUnion(compilation: Compilation, parts: readonly ts.Type[], depth = 0): Code | undefined {
  const { checker } = compilation
  const booleans = parts.filter((part) => part.flags & ts.TypeFlags.BooleanLiteral)
  const folded = parts.map((part) => {
    if (booleans.length === 2 && booleans.includes(part)) return checker.getBooleanType()
    const whole = part.flags & ts.TypeFlags.EnumLiteral ? checker.getBaseTypeOfLiteralType(part) : part
    return partsOf(whole).every((one) => parts.includes(one)) ? whole : part
  })
  const names = namesOf(compilation, [...new Set(folded)], depth)
  return names && join(names, code` | `)
}

function namesOf(compilation: Compilation, types: readonly ts.Type[], depth: number): Code[] | undefined {
  const names = types.map((type) => name(compilation, type, depth + 1))
  return names.every((one) => one !== undefined) ? names : undefined
}

function name(compilation: Compilation, given: ts.Type, depth: number): Code | undefined {
  const { checker } = compilation
  const type = settled(compilation, given)
  const keyword = keywords.find(([flag]) => type.flags & flag)
  if (keyword || depth > deepestName) return keyword?.[1]
  if (type.flags & ts.TypeFlags.EnumLike) return enumName(compilation, type.symbol)
  if (type.isStringLiteral() || type.isNumberLiteral()) return literal(type.value)
  if (type.flags & ts.TypeFlags.BooleanLiteral) return literal(checker.typeToString(type) === 'true')

  const applied = (symbol: ts.Symbol, typeArguments: readonly ts.Type[]): Code | undefined => {
    const reference = referenceTo(compilation, symbol, true)
    const names = reference && namesOf(compilation, typeArguments, depth)
    return names && (names.length > 0 ? code`${reference}<${list(names)}>` : reference)
  }
  const alias = type.aliasSymbol && applied(type.aliasSymbol, type.aliasTypeArguments ?? [])
  if (alias) return alias
  if (type.isUnion()) return nameOfUnion(compilation, type.types, depth)
  const isNominal = ts.ObjectFlags.ClassOrInterface | ts.ObjectFlags.Reference
  if (!(type.flags & ts.TypeFlags.Object && (type as ts.ObjectType).objectFlags & isNominal)) return undefined
  return type.getSymbol() && applied(type.symbol, typeArgumentsOf(compilation, type))
}

function enumName(compilation: Compilation, symbol: ts.Symbol): Code | undefined {
  const declaration = symbol.valueDeclaration
  if (!declaration || !ts.isEnumMember(declaration)) return referenceTo(compilation, symbol, true)
  const owner = compilation.symbolAt(declaration.parent.name)
  const reference = owner && referenceTo(compilation, owner, true)
  if (!reference || declaration.parent.members.length === 1) return reference
  return ts.isIdentifier(declaration.name)
    ? member(reference, symbol.name)
    : code`(typeof ${reference})[${symbol.name}]`
}

/** A type that tells one option of a union from the others, for `Extract`. */
export function patternOf(compilation: Compilation, type: ts.Type): Code {
  const { checker } = compilation
  if (type.isStringLiteral() || type.isNumberLiteral()) return literal(type.value)
  if (checker.isTypeAssignableTo(type, checker.getStringType())) return code`string`
  if (checker.isTypeAssignableTo(type, checker.getNumberType())) return code`number`
  if (checker.isArrayLikeType(type)) return code`readonly unknown[]`
  if (type.getCallSignatures().length > 0) return code`(...values: never[]) => unknown`
  const fields = checker
    .getPropertiesOfType(type)
    .filter((property) => isPublic(property) && !(property.flags & ts.SymbolFlags.Optional))
    .map((property) => {
      const held = checker.getTypeOfSymbol(property)
      const tag = held.flags & ts.TypeFlags.Literal ? nameOfType(compilation, held) : undefined
      return code`readonly ${key(property.name)}: ${tag ?? code`unknown`}`
    })
  return fields.length > 0 ? code`{ ${join(fields, code`; `)} }` : code`object`
}

/** Neither private nor protected, and reached by a plain name rather than by `#name` or a symbol. */
export function isPublic(symbol: ts.Symbol): boolean {
  if (/^__[@#]/.test(String(symbol.escapedName)) || symbol.flags & ts.SymbolFlags.Prototype) return false
  const declaration = symbol.declarations?.find(ts.isGetAccessor) ?? symbol.declarations?.[0]
  return !declaration || !isRestricted(declaration)
}

export const isRestricted = (declaration: ts.Declaration): boolean =>
  Boolean(ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.NonPublicAccessibilityModifier)
