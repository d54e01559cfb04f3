import { ts } from 'ts-morph'
import { classOf } from './class-facts.js'
import { type Compilation, memoized, nameOf, originOfSymbol } from './compilation.js'
import type { Shape } from './facts.js'
import { lazy } from './lazy.js'
import { membersOf } from './members.js'
import { nameOfType } from './spelling.js'
import type { Access } from './type-facts.js'
import { typeIdOf } from './type-ids.js'

/** A type with a name has one shape. A nameless one has a shape for each way to it, which its members are spelt by. */
export function shapeOf(compilation: Compilation, type: ts.Type, access: Access): Shape {
  return namedShape(compilation, type) ?? access.shapes?.get(type) ?? createShape(compilation, type, access, true)
}

const namedShape = memoized((compilation, type: ts.Type): Shape | undefined => {
  const name = nameOfType(compilation, type)
  return name && createShape(compilation, type, { spelling: () => name }, false)
})

function createShape(compilation: Compilation, type: ts.Type, access: Access, isNameless: boolean): Shape {
  const symbol = type.getSymbol()
  const named = symbol && !symbol.name.startsWith('__') ? symbol : undefined
  const title = named ?? type.aliasSymbol
  const name = title ? nameOf(title) : 'object'
  const isInstance = named && type !== (named.valueDeclaration && compilation.checker.getTypeOfSymbol(named))
  const members = lazy(() => {
    const shapes = isNameless ? new Map(access.shapes).set(type, shape) : undefined
    return membersOf({ compilation, type, name, access: { spelling: access.spelling, shapes } })
  })
  const shape: Shape = {
    id: typeIdOf(compilation, type),
    name,
    origin: originOfShape(type),
    isRecord: name === 'Record' && originOfSymbol(title) === 'platform',
    get properties() {
      return members().properties
    },
    get methods() {
      return members().methods
    },
    get class() {
      return isInstance ? classOf(compilation, named) : undefined
    },
  }
  return shape
}

/** `Partial<Order>` is declared by the platform, but its members are the application's. */
function originOfShape(type: ts.Type): Shape['origin'] {
  const isMapped = type.flags & ts.TypeFlags.Object && (type as ts.ObjectType).objectFlags & ts.ObjectFlags.Mapped
  return originOfSymbol(isMapped ? type.getProperties()[0] : type.getSymbol())
}
