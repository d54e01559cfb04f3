import type { Position } from '../../diagnostics/diagnostic.js'
import { suggestion } from '../../diagnostics/suggest.js'
import { strutsTags } from '../tags/struts.js'
import type { Attribute, Piece, ViewNode } from '../tree.js'
import { foldTerm } from './constants.js'
import { type Environment, mistake } from './environment.js'
import { Evaluation, printed } from './evaluation.js'
import { lower } from './lower.js'
import { expandMacro } from './macros.js'
import type { ElementOf, Term } from './syntax/tree.js'

/** `<@name>` is a macro; `<@prefix.name>` an imported macro, or a tag of Struts or of a library. */
export function lowerCall(call: ElementOf<'call'>, environment: Environment): ViewNode | readonly ViewNode[] {
  const { namespace } = environment
  const { position } = call
  const dot = call.name.indexOf('.')
  const [prefix, name] = [call.name.slice(0, Math.max(dot, 0)), call.name.slice(dot + 1)]
  const owner = prefix ? namespace.imports.get(prefix) : namespace
  if (owner) {
    const macro = owner.macros.get(name)
    if (macro) return expandMacro(call, macro, owner, environment)
    if (call.name === 'compress') return lower([{ kind: 'compress', body: call.body, position }], environment)
    const fix = suggestion(name, owner.macros.keys(), 'Define it, or include or import the template that does.')
    return mistake(position, `There is no macro @${call.name}.`, fix)
  }

  const tags = namespace.libraries.get(prefix) ?? (prefix === 's' || prefix === 'ww' ? strutsTags() : undefined)
  if (!tags) return mistake(position, `Nothing is imported as "${prefix}".`, `Add <#import "..." as ${prefix}>.`)
  const tag = Object.hasOwn(tags, name) ? tags[name] : undefined
  if (!tag)
    return mistake(position, `There is no tag @${call.name}.`, suggestion(name, Object.keys(tags), 'Remove it.'))
  if (call.positional.length > 0)
    return mistake(position, `The arguments of @${call.name} have no names.`, 'Write name=value.')
  const attributes = new Map<string, Attribute>(
    call.named.map(({ name, value }) => [name.text, { position: name.position, pieces: piecesOf(value, environment) }]),
  )
  return { kind: 'tag', tag, name: `@${call.name}`, attributes, children: lower(call.body, environment), position }
}

/** What the template spells out is text, in which a tag may read OGNL. What it computes stays a value. */
function piecesOf(term: Term, environment: Environment, isInText = false): Piece[] {
  const { position } = term
  const constant = foldTerm(term, environment)
  if (constant !== undefined) return [text(String(constant), position)]
  if (term.kind === 'text') {
    return term.parts.flatMap((part) =>
      typeof part === 'string' ? [text(part, position)] : piecesOf(part, environment, true),
    )
  }
  if (term.kind === 'binary' && term.operator === '+' && startsWithText(term, environment)) {
    return [term.left, term.right].flatMap((side) => piecesOf(side, environment, true))
  }
  if (isInText) return [printed(term, environment)]
  return [{ kind: 'expression', position, compile: (scope) => new Evaluation(environment, scope).value(term) }]
}

const text = (text: string, { file, line, column }: Position): Piece => ({
  kind: 'text',
  text,
  position: { file, line, column: column + 1 },
})

function startsWithText(term: Term, environment: Environment): boolean {
  if (term.kind === 'binary' && term.operator === '+') return startsWithText(term.left, environment)
  return term.kind === 'text' || typeof foldTerm(term, environment) === 'string'
}
