import { substitute } from '../java/hierarchy.js'
import { isStatic, type JavaClass, type JavaMethod, type JavaType, simpleName } from '../java/model.js'
import { fixedSignatureOf, fixedSignatures, frameworkBase, reservedNames } from './framework.js'
import { memoized, type Program } from './program.js'
import { freeName } from './text.js'

/** Methods that override each other, and so need one name. */
export interface Slot {
  readonly methods: JavaMethod[]
  /** The overloads that some class has beside it. TypeScript needs another name for each. */
  readonly rivals: Set<JavaMethod>
  name?: string
}

/** A method as a class sees it. `via` is the supertype that declares it, with its arguments. */
export interface Visible {
  readonly method: JavaMethod
  readonly via: JavaType | undefined
}

export function visibleMethods({ hierarchy }: Program, owner: JavaClass): Visible[] {
  const inherited = hierarchy
    .supertypesOf(owner)
    .flatMap((via) => (via.class?.methods ?? []).map((method) => ({ method, via })))
  return [...owner.methods.map((method) => ({ method, via: undefined })), ...inherited]
}

export function typeIn({ sources }: Program, { method, via }: Visible, written: JavaMethod['returns']): JavaType {
  const type = sources.resolve(written, method.owner, method.typeParameters)
  const isOwn = type.isVariable && method.typeParameters.includes(type.name)
  return via && !isOwn ? substitute(type, via) : type
}

function erasure(program: Program, visible: Visible): string {
  const erased = (type: JavaType): string =>
    type.name === '[]'
      ? `${type.arguments.map(erased)}[]`
      : visible.method.typeParameters.includes(type.name)
        ? 'Object'
        : simpleName(type.name)
  const { method } = visible
  // A private method is overridden by nothing, and a static one is only hidden.
  const kind = method.modifiers.has('private') || isStatic(method) ? method.owner.qualifiedName : ''
  if (fixedSignatureOf(program, method)) return 'fixed'
  return `${kind}(${method.parameters.map(({ type }) => erased(typeIn(program, visible, type)))})`
}

const slotTable = memoized((program, _: undefined) => {
  const slots = new Map<JavaMethod, Slot>()
  const slotFor = (method: JavaMethod): Slot => {
    const slot = slots.get(method) ?? { methods: [method], rivals: new Set() }
    slots.set(method, slot)
    return slot
  }
  const merge = (slot: Slot, other: Slot): void => {
    if (slot === other) return
    slot.methods.push(...other.methods)
    for (const rival of other.rivals) slot.rivals.add(rival)
    for (const method of other.methods) slots.set(method, slot)
  }
  for (const owner of program.classes) {
    const byName = new Map<string, Map<string, JavaMethod>>()
    for (const visible of visibleMethods(program, owner)) {
      const { method } = visible
      const id = `${isStatic(method)} ${method.name}`
      const overloads = byName.get(id) ?? new Map<string, JavaMethod>()
      const key = erasure(program, visible)
      const same = overloads.get(key)
      if (same && same.owner !== method.owner) merge(slotFor(method), slotFor(same))
      for (const other of overloads.values()) {
        slotFor(method).rivals.add(other)
        slotFor(other).rivals.add(method)
      }
      byName.set(id, overloads.set(key, same ?? method))
      slotFor(method)
    }
  }

  // What Gusset may call keeps its name, and then what has the fewest parameters.
  const rank = ({ methods }: Slot): number =>
    Math.min(
      ...methods.map((one) =>
        fixedSignatureOf(program, one) ? -1 : one.parameters.length + (one.modifiers.has('public') ? 0 : 0.5),
      ),
    )
  for (const slot of [...new Set(slots.values())].sort((a, b) => rank(a) - rank(b))) {
    const isTaken = (name: string): boolean =>
      [...slot.rivals].some((rival) => slots.get(rival)?.name === name) ||
      slot.methods.some((one) => isBarred(program, one, name))
    slot.name = freeName(slot.methods[0]?.name ?? '', isTaken)
  }
  return slots
})

function isBarred(program: Program, method: JavaMethod, name: string): boolean {
  const { owner, parameters, modifiers } = method
  if (name !== method.name && owner.methods.some((other) => other.name === name)) return true
  if (isStatic(method)) return name === 'prototype'
  if (fixedSignatures(program, owner).has(name)) return !fixedSignatureOf(program, method)
  const isOurs = name === 'toString' || (name === 'execute' && frameworkBase(program, owner)?.name === 'ActionSupport')
  return reservedNames(program, owner).has(name) || (isOurs && (parameters.length > 0 || !modifiers.has('public')))
}

export function slotOf(program: Program, method: JavaMethod): Slot {
  return slotTable(program, undefined).get(method) ?? { methods: [method], rivals: new Set() }
}

export const methodName = (program: Program, method: JavaMethod): string => slotOf(program, method).name ?? method.name
