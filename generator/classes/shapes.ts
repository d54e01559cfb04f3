import { ts } from 'ts-morph'
import { classOf } from './class-facts.js'
import { type Compilation, memoized, nameOf, originOfSymbol } from './compilation.js'
import type { ClassFacts, Shape } from './facts.js'
import { type Members, membersOf } from './members.js'
import { nameOfType } from './spelling.js'
import type { Access } from './type-facts.js'
import { typeIdOf } from './type-ids.js'

/** A type with a name has one shape. A nameless one has a shape for each way to it, which its members are spelt by. */
export function shapeOf(compilation: Compilation, type: ts.Type, access: Access): Shape {
  return namedShape(compilation, type) ?? access.shapes?.get(type) ?? new DeclaredShape(compilation, type, access, true)
}

const namedShape = memoized((compilation, type: ts.Type): Shape | undefined => {
  const name = nameOfType(compilation, type)
  return name && new DeclaredShape(compilation, type, { spelling: () => name }, false)
})

class DeclaredShape implements Shape {
  readonly id: string
  readonly name: string
  readonly origin: Shape['origin']
  readonly isRecord: boolean
  readonly #compilation: Compilation
  readonly #type: ts.Type
  readonly #access: Access
  readonly #isNameless: boolean
  #members: Members | undefined

  constructor(compilation: Compilation, type: ts.Type, access: Access, isNameless: boolean) {
    const title = namedSymbolOf(type) ?? type.aliasSymbol
    this.id = typeIdOf(compilation, type)
    this.name = title ? nameOf(title) : 'object'
    this.origin = originOfShape(type)
    this.isRecord = this.name === 'Record' && originOfSymbol(title) === 'platform'
    this.#compilation = compilation
    this.#type = type
    this.#access = access
    this.#isNameless = isNameless
  }

  get properties(): Shape['properties'] {
    return this.#readMembers().properties
  }

  get methods(): Shape['methods'] {
    return this.#readMembers().methods
  }

  get class(): ClassFacts | undefined {
    const symbol = namedSymbolOf(this.#type)
    const isStaticSide = symbol?.valueDeclaration && this.#type === this.#compilation.checker.getTypeOfSymbol(symbol)
    return symbol && !isStaticSide ? classOf(this.#compilation, symbol) : undefined
  }

  #readMembers(): Members {
    if (this.#members) return this.#members
    const [type, { spelling, shapes }] = [this.#type, this.#access]
    const access = { spelling, shapes: this.#isNameless ? new Map(shapes).set(type, this) : undefined }
    this.#members = membersOf({ compilation: this.#compilation, type, name: this.name, access })
    return this.#members
  }
}

function namedSymbolOf(type: ts.Type): ts.Symbol | undefined {
  const symbol = type.getSymbol()
  return symbol?.name.startsWith('__') ? undefined : symbol
}

/** `Partial<Order>` is declared by the platform, but its members are the application's. */
function originOfShape(type: ts.Type): Shape['origin'] {
  const isMapped = type.flags & ts.TypeFlags.Object && (type as ts.ObjectType).objectFlags & ts.ObjectFlags.Mapped
  return originOfSymbol(isMapped ? type.getProperties()[0] : type.getSymbol())
}
