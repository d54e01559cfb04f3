import { ts } from 'ts-morph'
import { type Code, code } from '../../templates/code.js'
import type { Position } from '../diagnostics/diagnostic.js'
import { type Compilation, originOf } from './compilation.js'
import type { Mark, MethodFact, ParameterFact, PropertyFact, Shape, Signature, TypeFact } from './facts.js'
import { fillersOf } from './fillers.js'
import { marksOf } from './marks.js'
import { annotationOf, paramDepthOf } from './param-depth.js'
import { DeclaredSignature, unknownSignature } from './signatures.js'
import { isRestricted, nameOfType } from './spelling.js'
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
  /** The private field behind the accessors, which may be the one that says `Param`. */
  store?: ts.Symbol | undefined
}

/** The class, interface or literal that declares a member. */
export function holderOf(symbol: ts.Symbol): ts.Node | undefined {
  const declaration = symbol.declarations?.[0]
  return declaration && ts.isParameter(declaration) ? declaration.parent.parent : declaration?.parent
}

// These are classes because an application has tens of thousands of members, and reads few of them.
class DeclaredMember {
  readonly origin: Shape['origin']
  #marks: readonly Mark[] | undefined

  constructor(
    readonly name: string,
    protected readonly of: Owner,
    protected readonly symbols: readonly [ts.Symbol, ...ts.Symbol[]],
  ) {
    this.origin = originOf(symbols[0].declarations?.[0])
  }

  get owner(): string {
    const holder = holderOf(this.symbols[0])
    const isNamed = holder && (ts.isClassLike(holder) || ts.isInterfaceDeclaration(holder))
    return (isNamed ? holder.name?.text : undefined) ?? this.of.name
  }

  get position(): Position {
    return this.of.compilation.positionOf(this.symbols[0].declarations?.[0])
  }

  get marks(): readonly Mark[] {
    if (this.#marks) return this.#marks
    const marks: Mark[] = []
    for (const { declarations = [] } of this.symbols) {
      for (const declaration of declarations) marks.push(...marksOf(this.of.compilation, declaration))
    }
    this.#marks = marks
    return marks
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
  #writable: boolean | undefined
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
    this.#writable ??= Boolean(setter ?? (field && !isReadonly(field)))
    return this.#writable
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
    const { store } = this.#backing
    this.#paramDepth ??= {
      value: paramDepthOf(this.of.compilation, this.of.type, store ? [...this.symbols, store] : this.symbols),
    }
    return this.#paramDepth.value
  }

  get type(): TypeFact {
    this.#type ??= this.#readType()
    return this.#type
  }

  get accepts(): TypeFact | undefined {
    const { field, setter } = this.#backing
    if (setter) {
      const taken = this.#takenBy(setter)
      return this.readable && taken !== this.#given ? this.#typeOfSetter(setter) : undefined
    }
    const taken = field && writeTypeOf(this.of.compilation, field)
    if (!taken || taken === this.#given) return undefined
    // No type operator gives what a `set` accessor takes, so one that has no name cannot be spelt.
    return nameOfType(this.of.compilation, taken) && this.#factOf(taken, field, (member) => member)
  }

  /** What reading it gives. */
  get #given(): ts.Type | undefined {
    const { field, getter } = this.#backing
    if (getter) return this.signaturesOf(getter).at(-1)?.getReturnType()
    return field && this.of.compilation.checker.getTypeOfSymbol(field)
  }

  #takenBy(setter: ts.Symbol): ts.Type | undefined {
    return this.signaturesOf(setter).at(-1)?.getTypeParameterAtPosition(0)
  }

  #typeOfSetter(setter: ts.Symbol): TypeFact {
    return this.#factOf(this.#takenBy(setter), setter, (method) => code`Parameters<${method}>[0]`)
  }

  #readType(): TypeFact {
    const { field, getter } = this.#backing
    if (getter) return this.#factOf(this.#given, getter, (method) => code`ReturnType<${method}>`)
    return field ? this.#factOf(this.#given, field, (member) => member) : this.#typeOfSetter(this.symbols[0])
  }

  #factOf(type: ts.Type | undefined, symbol: ts.Symbol, wrap: (member: Code) => Code): TypeFact {
    const { compilation, access } = this.of
    return typeFactOf(compilation, type ?? compilation.checker.getUnknownType(), {
      shapes: access.shapes,
      spelling: () => wrap(this.spellingOf(symbol)),
      node: symbol.declarations?.map(annotationOf).find(Boolean),
    })
  }
}

/** What a `set` accessor says that it takes. In a generic class that is not the type for any one subclass. */
function writeTypeOf({ checker }: Compilation, accessor: ts.Symbol): ts.Type | undefined {
  const setter = accessor.declarations?.find(ts.isSetAccessor)
  const written = setter?.parameters[0]?.type
  const isGeneric = (setter?.parent as Partial<ts.ClassDeclaration> | undefined)?.typeParameters
  return written && !isGeneric ? checker.getTypeFromTypeNode(written) : undefined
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
