import type { Position } from '../../diagnostics/diagnostic.js'
import { suggestion } from '../../diagnostics/suggest.js'
import type { ViewNode } from '../tree.js'
import { foldTerm } from './constants.js'
import {
  type Caller,
  directive,
  type Environment,
  Exit,
  type Local,
  mistake,
  newVariable,
  unsupported,
} from './environment.js'
import { Evaluation } from './evaluation.js'
import { lower } from './lower.js'
import type { Macro, Namespace } from './namespace.js'
import { elementsIn } from './source.js'
import type { ElementOf, Term } from './syntax/tree.js'

/** Macros that call each other twice over would otherwise take for ever. */
const mostExpansions = 10_000
const deepestCalls = 30

/** A name, and the term that gives its value in the environment where that was written. */
interface Binding {
  readonly variable: string
  readonly term: Term
  readonly environment: Environment
}

/** A macro's body, in place of its call. */
export function expandMacro(
  call: ElementOf<'call'>,
  { definition, source }: Macro,
  namespace: Namespace,
  outer: Environment,
): ViewNode {
  const problem = obstacleTo(call, definition, outer)
  if (problem) return problem
  const given = argumentsOf(call, definition)
  if (!(given instanceof Map)) return given

  const exit = new Exit('macro')
  const locals = new Map<string, Local>()
  const caller = { call, macro: definition, environment: outer }
  const inner: Environment = {
    unit: outer.unit,
    source,
    namespace,
    locals,
    escapes: source.escapes,
    exits: { return: exit },
    caller,
  }
  const elements = [...elementsIn(definition.body)]
  const reassigned = new Set(elements.flatMap((each) => ('reach' in each && each.reach === 'local' ? each.name : [])))
  const rest = definition.rest ? [{ name: definition.rest, fallback: undefined }] : []
  const bindings: Binding[] = []
  for (const { name, fallback } of [...definition.parameters, ...rest]) {
    const term = given.get(name) ?? fallback
    if (!term) return mistake(call.position, `@${call.name} needs the argument "${name}".`, `Add ${name}=...`)
    const environment = given.has(name) ? outer : { ...inner, locals: new Map(locals) }
    locals.set(name, bind(name, term, environment, bindings, reassigned.has(name)))
  }
  for (const name of reassigned) if (!locals.has(name)) locals.set(name, { variable: newVariable(outer, name) })

  const body = bound(call.position, bindings, lower(definition.body, inner))
  if (!elements.some(({ kind }) => kind === 'return')) return body
  return directive(call.position, [body], (page) => exit.block(page, () => page.render([body])))
}

/** The body of a macro's call, in place of `#nested`. It sees the names of the call's place, not the macro's. */
export function lowerNested(
  { values, position }: ElementOf<'nested'>,
  { call, environment: outer }: Caller,
  inner: Environment,
): ViewNode {
  if (++inner.unit.expansions > mostExpansions) return tooManyExpansions(position)
  const locals = new Map(outer.locals)
  const bindings: Binding[] = []
  for (const [index, name] of call.loopNames.entries()) {
    const term = values[index]
    if (term) locals.set(name, bind(name, term, inner, bindings, false))
  }
  return bound(position, bindings, lower(call.body, { ...outer, locals }))
}

function bind(name: string, term: Term, environment: Environment, bindings: Binding[], mayChange: boolean): Local {
  const constant = mayChange ? undefined : foldTerm(term, environment)
  if (constant !== undefined) return { constant }
  const variable = newVariable(environment, name)
  bindings.push({ variable, term, environment })
  return { variable }
}

function bound(position: Position, bindings: readonly Binding[], body: readonly ViewNode[]): ViewNode {
  return directive(position, body, (page) => {
    for (const { variable, term, environment } of bindings) {
      page.set(variable, page.hold(variable, new Evaluation(environment).value(term)), 'file')
    }
    page.render(body)
  })
}

const tooManyExpansions = (position: Position): ViewNode =>
  unsupported(position, `A template with more than ${mostExpansions} macro calls, counting those inside macros,`)

function obstacleTo(
  { name, position }: ElementOf<'call'>,
  definition: Macro['definition'],
  environment: Environment,
): ViewNode | undefined {
  if (definition.kind === 'function')
    return mistake(position, `${name} is a function, not a macro.`, 'Define it with #macro.')
  if (++environment.unit.expansions > mostExpansions) return tooManyExpansions(position)
  let depth = 0
  for (let { caller } = environment; caller; caller = caller.environment.caller) {
    if (caller.macro === definition)
      return unsupported(position, 'A macro that calls itself', 'Put its body in a file that includes itself.')
    if (++depth > deepestCalls) return unsupported(position, `A chain of more than ${deepestCalls} macro calls`)
  }
  return undefined
}

function argumentsOf(
  { name: macro, named, positional, position }: ElementOf<'call'>,
  { parameters, rest }: Macro['definition'],
): Map<string, Term> | ViewNode {
  const names = parameters.map(({ name }) => name)
  const given = new Map(positional.slice(0, names.length).map((term, index) => [names[index] ?? '', term]))
  for (const { name, value } of named) if (names.includes(name.text)) given.set(name.text, value)
  const others = named.filter(({ name }) => !names.includes(name.text))
  const surplus = positional.slice(names.length)
  if (rest) {
    const entries = others.map(({ name, value }): [Term, Term] => [
      { kind: 'literal', value: name.text, position },
      value,
    ])
    return given.set(
      rest,
      positional.length > 0 ? { kind: 'sequence', items: surplus, position } : { kind: 'hash', entries, position },
    )
  }
  const [other] = others
  if (other)
    return mistake(
      other.name.position,
      `@${macro} has no parameter "${other.name.text}".`,
      suggestion(other.name.text, names, 'Remove it.'),
    )
  return surplus.length > 0
    ? mistake(position, `@${macro} has only ${names.length} parameters.`, 'Remove the other arguments.')
    : given
}
