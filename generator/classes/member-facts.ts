import { ts } from 'ts-morph'
import { type Code, code } from '../../templates/code.js'
import type { Position } from '../diagnostics/diagnostic.js'
import { type Compilation, originOf } from './compilation.js'
import type { Mark, MethodFact, ParameterFact, PropertyFact, Shape, Signature, TypeFact } from './facts.js'
import { fillersOf } from './fillers.js'
import { marksOf } from './marks.js'
import { annotationOf, paramDepthOf } from './param-depth.js'
import { DeclaredSignature, unknownSignature } from './signatures.js'
import { isRestricted } from './spelling.js'
import { type Access, typeFactOf } from './type-facts.js'

/** The type whose members these are. */
export interface Owner {
  readonly compilation: Compilation
  readonly type: ts.Type
  readonly name: string
  readonly access: Access
}

/** The members behind one property. */
export interface Backing {
  field?: ts.Symbol
  getter?: ts.Symbol
  setter?: ts.Symbol
}

/** The class, interface or literal that declares a member. */
export function holderOf(symbol: ts.Symbol): ts.Node | undefined {
  const declaration = symbol.declarations?.[0]
  return declaration && ts.isParameter(declaration) ? declaration.parent.parent : declaration?.parent
}

// These are classes because an application has tens of thousands of members, and reads few of them.
class DeclaredMember {
  #marks: readonly Mark[] | undefined

  constructor(
    readonly name: string,
    protected readonly of: Owner,
    protected readonly symbols: readonly [ts.Symbol, ...ts.Symbol[]],
  ) {}

  get owner(): string {
    const holder = holderOf(this.symbols[0])
    const isNamed = holder && (ts.isClassLike(holder) || ts.isInterfaceDeclaration(holder))
    return (isNamed ? holder.name?.text : undefined) ?? this.of.name
  }

  get origin(): Shape['origin'] {
    return originOf(this.symbols[0].declarations?.[0])
  }

  get position(): Position {
    return this.of.compilation.positionOf(this.symbols[0].declarations?.[0])
  }

  get marks(): readonly Mark[] {
    this.#marks ??= this.symbols
      .flatMap((symbol) => symbol.declarations ?? [])
      .flatMap((one) => marksOf(this.of.compilation, one))
    return this.#marks
  }

  protected spellingOf(symbol: ts.Symbol): Code {
    return code`${this.of.access.spelling()}[${symbol.name}]`
  }

  protected signaturesOf(symbol: ts.Symbol): readonly ts.Signature[] {
    const { checker } = this.of.compilation
    const type = checker.getTypeOfSymbol(symbol)
    return (type.isUnion() ? checker.getNonNullableType(type) : type).getCallSignatures()
  }
}

export class DeclaredMethod extends DeclaredMember implements MethodFact {
  #overloads: readonly Signature[] | undefined

  get overloads(): readonly Signature[] {
    const { compilation, access, type } = this.of
    const [symbol] = this.symbols
    const spelling = (): Code =>
      symbol.flags & ts.SymbolFlags.Optional ? code`NonNullable<${this.spellingOf(symbol)}>` : this.spellingOf(symbol)
    this.#overloads ??= this.signaturesOf(symbol).map(
      (one) => new DeclaredSignature(compilation, one, { shapes: access.shapes, spelling }, type),
    )
    return this.#overloads
  }

  get parameters(): readonly ParameterFact[] {
    return this.#last.parameters
  }

  get returns(): TypeFact {
    return this.#last.returns
  }

  get isAsync(): boolean {
    return this.#last.isAsync
  }

  get knownCodes(): readonly string[] {
    return this.#last.knownCodes ?? []
  }

  get #last(): Signature {
    return this.overloads.at(-1) ?? unknownSignature
  }
}

export class DeclaredProperty extends DeclaredMember implements PropertyFact {
  readonly #backing: Backing
  #type: TypeFact | undefined
  #paramDepth: { readonly value: number | undefined } | undefined

  constructor(name: string, owner: Owner, backing: Backing) {
    const symbols = [backing.field, backing.getter, backing.setter].filter((symbol) => symbol !== undefined)
    super(name, owner, symbols as [ts.Symbol, ...ts.Symbol[]])
    this.#backing = backing
  }

  get getter(): string | undefined {
    return this.#backing.getter?.name
  }

  get setter(): string | undefined {
    return this.#backing.setter?.name
  }

  get readable(): boolean {
    const { field, getter } = this.#backing
    return Boolean(getter ?? (field && (field.flags & ts.SymbolFlags.Accessor) !== ts.SymbolFlags.SetAccessor))
  }

  get writable(): boolean {
    const { field, setter } = this.#backing
    return Boolean(setter ?? (field && !isReadonly(field)))
  }

  get optional(): boolean {
    const { field, getter } = this.#backing
    return Boolean(!getter && field && field.flags & ts.SymbolFlags.Optional)
  }

  get filledBy(): readonly string[] | undefined {
    const { field, getter } = this.#backing
    return field && !getter ? fillersOf(this.of.compilation, this.of.type, field) : undefined
  }

  get paramDepth(): number | undefined {
    this.#paramDepth ??= { value: paramDepthOf(this.of.compilation, this.of.type, this.symbols) }
    return this.#paramDepth.value
  }

  get type(): TypeFact {
    this.#type ??= this.#readType()
    return this.#type
  }

  #readType(): TypeFact {
    const { compilation, access } = this.of
    const { field, getter } = this.#backing
    const symbol = getter ?? this.symbols[0]
    const read = (type: ts.Type | undefined, wrap: (member: Code) => Code): TypeFact =>
      typeFactOf(compilation, type ?? compilation.checker.getUnknownType(), {
        shapes: access.shapes,
        spelling: () => wrap(this.spellingOf(symbol)),
        node: symbol.declarations?.map(annotationOf).find(Boolean),
      })
    if (symbol === field) return read(compilation.checker.getTypeOfSymbol(field), (member) => member)
    const signature = this.signaturesOf(symbol).at(-1)
    if (getter) return read(signature?.getReturnType(), (method) => code`ReturnType<${method}>`)
    return read(signature?.getTypeParameterAtPosition(0), (method) => code`Parameters<${method}>[0]`)
  }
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
