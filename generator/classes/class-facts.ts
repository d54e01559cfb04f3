import { posix } from 'node:path'
import { ts } from 'ts-morph'
import { type Code, code } from '../../templates/code.js'
import type { Position } from '../diagnostics/diagnostic.js'
import { type Compilation, memoized, nameOf, originOfSymbol } from './compilation.js'
import { classpathOf, homeOf, referenceTo } from './exports.js'
import type { ClassFacts, ExportFacts, Mark, ParameterFact, Shape, TypeFact } from './facts.js'
import { interfacesOf, lineageOf, supertypesOf } from './heritage.js'
import { cached, lazy } from './lazy.js'
import { marksOf } from './marks.js'
import { shapeOf } from './shapes.js'
import { DeclaredSignature, parametersOf } from './signatures.js'
import { type Access, typeFactOf } from './type-facts.js'

/** The facts of a class, or of a value that constructs like one, if generated code can import it. */
export const classOf = memoized((compilation, symbol: ts.Symbol): ClassFacts | undefined => {
  const [keeper, own] = compilation.withKeeper(symbol)
  return (keeper === compilation ? undefined : classOf(keeper, own)) ?? readClass(compilation, symbol)
})

function readClass(compilation: Compilation, symbol: ts.Symbol): ClassFacts | undefined {
  const { checker } = compilation
  const declaration = symbol.valueDeclaration
  const reference = declaration && referenceTo(compilation, symbol, false)
  if (!reference) return undefined
  const instance =
    symbol.flags & ts.SymbolFlags.Class
      ? checker.getDeclaredTypeOfSymbol(symbol)
      : checker.getTypeOfSymbol(symbol).getConstructSignatures()[0]?.getReturnType()
  return instance && new DeclaredClass(reference, { compilation, symbol, declaration, instance })
}

interface ClassSource {
  readonly compilation: Compilation
  readonly symbol: ts.Symbol
  readonly declaration: ts.Declaration
  readonly instance: ts.Type
}

class DeclaredClass implements ClassFacts {
  readonly qualifiedName: string
  readonly name: string
  readonly isAbstract: boolean
  readonly #source: ClassSource
  /** It differs from the class's own symbol for a constant that holds a class. */
  readonly #instanceSymbol: ts.Symbol
  readonly #methodMarks = new Map<string, readonly Mark[]>()
  readonly #known: { -readonly [Key in keyof ClassFacts]?: ClassFacts[Key] } = {}

  constructor(
    readonly reference: Code,
    source: ClassSource,
  ) {
    this.qualifiedName = qualifiedNameOf(source.compilation, source.symbol)
    this.name = nameOf(source.symbol)
    this.isAbstract = Boolean(ts.getCombinedModifierFlags(source.declaration) & ts.ModifierFlags.Abstract)
    this.#source = source
    this.#instanceSymbol = source.instance.getSymbol() ?? source.symbol
  }

  get position(): Position {
    this.#known.position ??= this.#source.compilation.positionOf(this.#source.declaration)
    return this.#known.position
  }

  get marks(): readonly Mark[] {
    this.#known.marks ??= marksOf(this.#source.compilation, this.#source.declaration)
    return this.#known.marks
  }

  get lineageMarks(): readonly (readonly Mark[])[] {
    const { compilation } = this.#source
    this.#known.lineageMarks ??= [...lineageOf(compilation, this.#instanceSymbol)]
      .filter((one) => one.valueDeclaration)
      .map((one) => marksOf(compilation, one.valueDeclaration as ts.Declaration))
    return this.#known.lineageMarks
  }

  marksOfMethod(name: string): readonly Mark[] {
    return cached(this.#methodMarks, name, () => this.#readMarksOfMethod(name))
  }

  #readMarksOfMethod(name: string): readonly Mark[] {
    const { compilation } = this.#source
    const marks = [...lineageOf(compilation, this.#instanceSymbol)]
      .flatMap(({ members }) => members?.get(ts.escapeLeadingUnderscores(name))?.declarations ?? [])
      .flatMap((declaration) => marksOf(compilation, declaration))
    const all = [...(this.shape.methods.get(name)?.marks ?? []), ...marks]
    return all.filter((mark, index) => all.findIndex((other) => other.name === mark.name) === index)
  }

  get type(): TypeFact {
    const { compilation, instance } = this.#source
    this.#known.type ??= typeFactOf(
      compilation,
      instance,
      this.#access((value) => code`InstanceType<${value}>`),
    )
    return this.#known.type
  }

  get shape(): Shape {
    const { compilation, instance } = this.#source
    this.#known.shape ??= shapeOf(compilation, instance, { spelling: () => this.type.spelling })
    return this.#known.shape
  }

  get statics(): Shape {
    this.#known.statics ??= shapeOf(
      this.#source.compilation,
      this.#value,
      this.#access((value) => code`(${value})`),
    )
    return this.#known.statics
  }

  get constructorParameters(): readonly ParameterFact[] {
    if (this.#known.constructorParameters) return this.#known.constructorParameters
    const signature = this.#value.getConstructSignatures().at(-1)
    const access = this.#access((value) => code`ConstructorParameters<${value}>`)
    this.#known.constructorParameters = signature ? parametersOf(this.#source.compilation, signature, access) : []
    return this.#known.constructorParameters
  }

  get fields(): ReadonlyMap<string, TypeFact> {
    const { compilation, instance } = this.#source
    const isField = ({ flags, escapedName }: ts.Symbol): boolean =>
      Boolean(flags & ts.SymbolFlags.Property) && !/^__[@#]/.test(String(escapedName))
    const entryOf = (field: ts.Symbol): [string, TypeFact] => {
      const spelling = (): Code => code`${this.type.spelling}[${field.name}]`
      return [field.name, typeFactOf(compilation, compilation.checker.getTypeOfSymbol(field), { spelling })]
    }
    this.#known.fields ??= new Map(instance.getProperties().filter(isField).map(entryOf))
    return this.#known.fields
  }

  get hasPrivateState(): boolean {
    const lineage = lineageOf(this.#source.compilation, this.#instanceSymbol)
    return [...lineage].some((one) => one.declarations?.some(declaresPrivateState))
  }

  get base(): ClassFacts | undefined {
    const [, ...bases] = lineageOf(this.#source.compilation, this.#instanceSymbol)
    return bases.map((base) => classOf(this.#source.compilation, base)).find(Boolean)
  }

  get roles(): ReadonlySet<string> {
    this.#known.roles ??= new Set(this.#supertypesFrom('gusset').map(({ name }) => name))
    return this.#known.roles
  }

  get interfaces(): readonly string[] {
    const isInterface = ({ valueDeclaration, name }: ts.Symbol): boolean => !valueDeclaration && !name.startsWith('__')
    return this.#supertypesFrom('application').filter(isInterface).map(nameOf)
  }

  get resourceNames(): readonly string[] {
    const { compilation } = this.#source
    this.#known.resourceNames ??= [
      ...new Set([
        this.qualifiedName,
        ...interfacesOf(compilation, this.#instanceSymbol)
          .flatMap((one) => [...lineageOf(compilation, one)])
          .flatMap((one) => interfaceNameOf(compilation, one) ?? []),
        ...(this.base?.resourceNames ?? []),
      ]),
    ]
    return this.#known.resourceNames
  }

  get #value(): ts.Type {
    return this.#source.compilation.checker.getTypeOfSymbol(this.#source.symbol)
  }

  #access(spell: (typeOfClass: Code) => Code): Access {
    return { spelling: () => spell(code`typeof ${referenceTo(this.#source.compilation, this.#source.symbol, true)}`) }
  }

  #supertypesFrom(origin: Shape['origin']): ts.Symbol[] {
    const supertypes = supertypesOf(this.#source.compilation, this.#instanceSymbol)
    return [...supertypes].filter((one) => originOfSymbol(one) === origin)
  }
}

function declaresPrivateState(declaration: ts.Declaration): boolean {
  const isPrivate = (member: ts.ClassElement): boolean =>
    ts.isAutoAccessorPropertyDeclaration(member) || (member.name !== undefined && ts.isPrivateIdentifier(member.name))
  const isStatic = (member: ts.ClassElement): boolean =>
    Boolean(ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Static)
  return ts.isClassLike(declaration) && declaration.members.some((member) => isPrivate(member) && !isStatic(member))
}

function qualifiedNameOf(compilation: Compilation, symbol: ts.Symbol): string {
  const listed = classpathOf(compilation).names.get(symbol)
  if (listed) return listed
  const module = homeOf(compilation, symbol)?.from?.replace(/^(\..*?)(?:\.d)?\.\w+$/, '$1') ?? ''
  const segments = module.split(/[/:@.]/).filter((segment) => segment && segment !== 'node_modules')
  if (segments.at(-1) === nameOf(symbol)) segments.pop()
  return [...segments, nameOf(symbol)].join('.')
}

/** `shop.Named` for one that any module of the folder `shop` in a source root declares. */
function interfaceNameOf(compilation: Compilation, symbol: ts.Symbol): string | undefined {
  const file = symbol.declarations?.[0]?.getSourceFile()
  if (!file || !compilation.isOwn(file)) return undefined
  const folder = compilation.files.layout.sourceRoots
    .map((root) => posix.relative(root, posix.dirname(compilation.pathOf(file))))
    .find((path) => !path.startsWith('..'))
  return folder === undefined ? undefined : posix.join(folder, nameOf(symbol)).replaceAll('/', '.')
}

/** `reference` imports it. */
export function exportOf(compilation: Compilation, symbol: ts.Symbol, reference: Code): ExportFacts {
  const value = lazy(() => compilation.checker.getTypeOfSymbol(symbol))
  const access: Access = { spelling: () => code`(typeof ${reference})` }
  const type = lazy(() => typeFactOf(compilation, value(), access))
  const signature = lazy(() => {
    const last = value().getCallSignatures().at(-1)
    return last && new DeclaredSignature(compilation, last, access)
  })
  return {
    reference,
    position: compilation.positionOf(symbol.valueDeclaration),
    get type() {
      return type()
    },
    get signature() {
      return signature()
    },
  }
}
