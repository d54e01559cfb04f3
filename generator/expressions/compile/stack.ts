import { code, join, runtime } from '../../../templates/code.js'
import type { Shape } from '../../classes/facts.js'
import { orUndefined, spell, unknownType } from '../../classes/types.js'
import { unknownName } from '../../diagnostics/catalogue/expressions.js'
import { javaMethod, javaProperty } from '../java/methods.js'
import type { Scope, Value } from '../scope.js'
import { commonType, isOpen } from '../types.js'
import { argumentList, bare, runtimeCall } from '../values.js'
import { callOn, openCall, propertyBehind } from './calls.js'
import { type Compilation, unresolved } from './compilation.js'
import { getText } from './get-text.js'
import { type Named, propertyOf, readableProperty } from './members.js'

/** One way to look for something on the stack. */
interface Search {
  isIn(shape: Shape): boolean
  /** Reads it from a value that has it. */
  from(owner: Value): Value
  /** The same for a string, a list and the like, if they have it. */
  builtIn(owner: Value): Value | undefined
}

export interface Found {
  /** The values above the one that has it, which may turn out to have it too. */
  readonly open: readonly Value[]
  readonly value: Value | undefined
}

function search(wanted: Search, scope: Scope): Found {
  const open: Value[] = []
  for (const owner of scope.stack) {
    const { type } = owner
    if (isOpen(type) || type.kind === 'map' || type.kind === 'record') open.push(owner)
    if (isOpen(type) || type.kind === 'nothing') continue
    const value = type.kind === 'object' ? wanted.isIn(type.shape) && wanted.from(owner) : wanted.builtIn(owner)
    if (value) return { open, value }
  }
  return { open, value: fromEarlierActions(wanted, scope) }
}

function fromEarlierActions(wanted: Search, scope: Scope): Value | undefined {
  const owners = scope.earlierActions.filter(({ shape }) => wanted.isIn(shape))
  if (owners.length === 0) return undefined
  const values = owners.map(({ type }) => wanted.from({ code: code`$earlier`, type }))
  const type = commonType(values.map((value) => value.type))
  const cases = owners.map(
    ({ reference }, index) => code`$earlier instanceof ${reference} ? [${argumentList([values[index]])}]`,
  )
  const choice = join([...cases, code`undefined`], code` : `)
  return {
    code: code`${runtime('fromEarlierAction')}<${spell(type)}>(context, ($earlier) => ${choice})`,
    type: orUndefined(type),
  }
}

/** A null on the stack is passed over, not stepped from. */
const leniently = (compilation: Compilation): Compilation => ({ ...compilation, isLenient: true })

export function findOnStack(at: Named, compilation: Compilation): Found {
  const wanted: Search = {
    isIn: (shape) => readableProperty(shape, at.name) !== undefined,
    from: (owner) => propertyOf(owner, at, leniently(compilation)),
    builtIn: (owner) => javaProperty(owner, at.name, leniently(compilation)),
  }
  return search(wanted, compilation.scope)
}

/** The property of the first of these values that turns out to have it, else the fallback. */
export function firstWith(open: readonly Value[], name: string, fallback: Value | undefined): Value {
  const otherwise = fallback ? [code`() => ${bare(fallback)}`] : []
  return runtimeCall('findProperty', unknownType, code`[${argumentList(open)}]`, name, ...otherwise)
}

export function callOnStack(at: Named, args: readonly Value[], compilation: Compilation): Value {
  const { name, position } = at
  const { scope } = compilation
  if (name === 'getText' && args.length > 0 && !declaresGetText(scope)) return getText(args, position, compilation)
  const wanted: Search = {
    isIn: (shape) => shape.methods.get(name) !== undefined || (args.length === 0 && !!propertyBehind(shape, name)),
    from: (owner) => callOn(owner, at, args, leniently(compilation)),
    builtIn: (owner) => javaMethod(owner, name, args, leniently(compilation)),
  }
  const { open: candidates, value } = search(wanted, scope)
  const open = candidates.filter(({ type }) => isOpen(type))
  const [top] = open
  if (!top || (value && args.length > 0)) {
    return value ?? unresolved(unknownName(position, name, namesOn(scope, 'methods')), compilation)
  }
  const owner = runtimeCall('ownerOfMethod', unknownType, code`[${argumentList(open)}]`, name)
  if (value) return runtimeCall('callOr', unknownType, owner, name, code`() => ${bare(value)}`)
  return openCall({ code: code`(${owner.code} ?? ${top.code})`, type: unknownType }, name, args, compilation)
}

function declaresGetText({ action }: Scope): boolean {
  return action?.type.kind === 'object' && action.type.shape.methods.get('getText')?.origin === 'application'
}

export function* namesOn({ stack }: Scope, sort: 'properties' | 'methods'): Iterable<string> {
  for (const { type } of stack) if (type.kind === 'object') yield* type.shape[sort].keys()
}

export function stackMayHave({ stack, earlierActions }: Scope, name: string): boolean {
  return [...stack, ...earlierActions].some(({ type }) =>
    type.kind === 'object' ? type.shape.properties.has(name) : ['unknown', 'map', 'record'].includes(type.kind),
  )
}
