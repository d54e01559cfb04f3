import { code } from '../../../templates/code.js'
import { unknownType } from '../../classes/types.js'
import { freemarkerMistake } from '../../diagnostics/catalogue/forms.js'
import { suggestion } from '../../diagnostics/suggest.js'
import { stackMayHave } from '../../expressions/compile/stack.js'
import { anyAttribute } from '../../expressions/implicit/scopes.js'
import { compileEl, compileOgnl, compileTree, constant } from '../../expressions/index.js'
import type { Value } from '../../expressions/scope.js'
import { dateType } from '../../expressions/types.js'
import { absent, asString } from '../../expressions/values.js'
import { useLocale } from '../../messages/usage.js'
import { asBoolean, asInteger, typed } from './built-ins/built-in.js'
import { foldTerm } from './constants.js'
import { hasNext } from './environment.js'
import { type Evaluation, leaf } from './evaluation.js'
import type { Term, TermOf } from './syntax/tree.js'

/** What Struts puts in every template's model, as EL spells it. */
const provided = new Map([
  ['base', 'pageContext.request.contextPath'],
  ['request', 'pageContext.request'],
  ['session', 'pageContext.session'],
  ['Request', 'requestScope'],
  ['Session', 'sessionScope'],
  ['Application', 'applicationScope'],
  ['Parameters', 'param'],
  ['RequestParameters', 'param'],
])

export function compileName(term: TermOf<'name' | 'special'>, at: Evaluation): Value {
  const { name, position } = term
  const { scope } = at
  const own = variableNamed(name, at) ?? loopState(name, at)
  if (own) return own
  const text = provided.get(name)
  if (text) return compileEl({ text, position }, scope)
  if (name === 'action') return scope.action ?? absent
  if (stackMayHave(scope, name)) return compileTree({ kind: 'name', name, position }, scope, 'ognl')
  if (name === 'locale') return compileSpecial(term, at)
  if (name === 'exception') return typed(unknownType, code`context.exception`)
  return at.isGuarded ? anyAttribute(constant(name), scope) : at.tree({ kind: 'name', name, position })
}

function variableNamed(name: string, { environment: { locals, namespace }, scope }: Evaluation): Value | undefined {
  const local = locals.get(name)
  if (local && 'constant' in local) return constant(local.constant)
  if (local && 'value' in local) return local.value
  return (
    (local && scope.variables.get(local.variable)) ??
    scope.variables.get(namespace.prefix + name) ??
    scope.variables.get(name)
  )
}

/** `item_index` and `item_has_next`. */
function loopState(name: string, { environment }: Evaluation): Value | undefined {
  const [, item = '', state] = /^(.+)_(index|has_next)$/.exec(name) ?? []
  const local = environment.locals.get(item)
  const loop = local && 'loop' in local ? local.loop : undefined
  return loop && (state === 'index' ? asInteger(loop.index()) : asBoolean(hasNext(loop)))
}

export function compileSpecial({ name, position }: TermOf<'name' | 'special'>, at: Evaluation): Value {
  if (name === 'now') return typed(dateType, code`new Date()`)
  if (name !== 'locale' && name !== 'lang') return at.unsupported(position, `The special variable .${name}`)
  useLocale(at.scope.build)
  return asString(name === 'lang' ? code`context.locale.language` : code`context.locale.tag.replaceAll('-', '_')`)
}

/** `.vars["name"]`, which is how a template reads a name that is not an identifier. */
export function scopedVariable(term: TermOf<'member' | 'index'>, at: Evaluation): Value | undefined {
  if (term.target.kind !== 'special' || term.target.name !== 'vars') return undefined
  const name = 'name' in term ? term.name : at.constantText(term.index, 'A computed name in .vars')
  return compileName({ kind: 'name', name, position: term.position }, at)
}

/** `library.name`, for an imported template. */
export function importedVariable({ target, name, position }: TermOf<'member'>, at: Evaluation): Value | undefined {
  const { locals, namespace } = at.environment
  const library = target.kind === 'name' && !locals.has(target.name) ? namespace.imports.get(target.name) : undefined
  if (!library) return undefined
  const value = at.scope.variables.get(library.prefix + name)
  if (value || at.isGuarded) return value ?? absent
  const fix = suggestion(name, library.variables, 'Assign it at the top level of that template.')
  return at.fail(freemarkerMistake(position, `${library.prefix.trim()} has no variable "${name}".`, fix))
}

export function compileCall({ target, arguments: terms }: TermOf<'call'>, at: Evaluation): Value {
  const { position } = target
  if (target.kind !== 'name' && target.kind !== 'member')
    return at.unsupported(position, 'Calling the result of an expression')
  const { name } = target
  const owner = target.kind === 'member' ? target.target : undefined
  const isOn = (wanted: string): boolean =>
    owner?.kind === 'name' && owner.name === wanted && !variableNamed(wanted, at)
  const { namespace } = at.environment
  const definitions = owner ? (owner.kind === 'name' ? namespace.imports.get(owner.name) : undefined) : namespace
  if (definitions?.macros.has(name))
    return at.unsupported(position, 'Calling a #function', 'Make it a method of the action.')
  if (isOn('stack') && (name === 'findValue' || name === 'findString')) return fromStack(terms[0] ?? target, at)

  const args = terms.map((term) => leaf(at.guarded(false).value(term), term.position))
  const isOnStack = !owner || (name === 'getText' && isOn('action'))
  return at.tree({
    kind: 'call',
    target: isOnStack ? undefined : leaf(at.value(owner), position),
    name,
    args,
    position,
  })
}

function fromStack(source: Term, at: Evaluation): Value {
  const text = foldTerm(source, at.environment)
  if (typeof text === 'string') return compileOgnl({ text, position: source.position }, at.scope)
  return at.unsupported(source.position, 'Evaluating computed text as an expression', 'Pass the value itself.')
}
