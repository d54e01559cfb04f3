import { type Code, code, runtime } from '../../../templates/code.js'
import { doubleType, isNullable, unknownType } from '../../classes/types.js'
import { freemarkerUnsupported } from '../../diagnostics/catalogue/forms.js'
import type { Diagnostic, Position } from '../../diagnostics/diagnostic.js'
import { toUnescapedText, truthValue } from '../../expressions/conversions.js'
import {
  bare,
  coerce,
  compileTree,
  type Expression,
  type Iteration,
  iterationOf,
  toText,
} from '../../expressions/index.js'
import { asMarkup } from '../../expressions/markup.js'
import type { Scope, Value } from '../../expressions/scope.js'
import type { Comparison } from '../../expressions/tree.js'
import { isOpen } from '../../expressions/types.js'
import { absent } from '../../expressions/values.js'
import type { Expression as ViewExpression } from '../tree.js'
import { foldTerm } from './constants.js'
import type { Environment } from './environment.js'
import { formatted } from './formats.js'
import type { Term } from './syntax/tree.js'
import { compileTerm } from './terms.js'

/** A value as a leaf of the expression tree. */
export const leaf = (value: Value, position: Position): Expression => ({ kind: 'value', value, position })

/** Compiles terms at one point of a page. */
export class Evaluation {
  constructor(
    readonly environment: Environment,
    readonly scope: Scope = environment.unit.page.scope,
    /** Left of `!` or `??`, where a missing name is no mistake. */
    readonly isGuarded = false,
  ) {}

  guarded(isGuarded = true): Evaluation {
    return new Evaluation(this.environment, this.scope, isGuarded)
  }

  /** With one more name, for the body of a lambda. */
  with(name: string, value: Value): Evaluation {
    const locals = new Map(this.environment.locals).set(name, { value })
    return new Evaluation({ ...this.environment, locals }, this.scope, this.isGuarded)
  }

  value(term: Term): Value {
    return compileTerm(term, this)
  }

  test(term: Term): Code {
    return bare(truthValue(this.value(term)))
  }

  /** What the languages have in common is left to the one expression compiler. EL's rules for null are the nearest. */
  tree(tree: Expression): Value {
    return compileTree(tree, this.scope, 'el')
  }

  member(owner: Value, name: string, position: Position): Value {
    return this.tree({ kind: 'property', target: leaf(owner, position), name, position })
  }

  compare(operator: Comparison, left: Value, right: Value, position: Position): Code {
    return this.tree({ kind: 'binary', operator, left: leaf(left, position), right: leaf(right, position), position })
      .code
  }

  number(value: Value): Code {
    return code`(${coerce(value, doubleType, this.scope)})`
  }

  /** What `missing!` gives is empty text, which has to be an empty list too. */
  items(value: Value): Iteration {
    return iterationOf(
      isOpen(value.type) ? { code: code`${runtime('unlessEmptyText')}(${value.code})`, type: unknownType } : value,
    )
  }

  /** As `${...}` shows it, before any escaping. */
  text(value: Value): Code {
    return value.type.kind === 'markup'
      ? toUnescapedText(value, this.scope)
      : toText(formatted(value, this), this.scope)
  }

  /** The same, but markup stays as it is written. */
  source(value: Value): Code {
    return toText(formatted(value, this), this.scope)
  }

  escaped(value: Value): Value {
    if (value.type.kind === 'markup' && !isNullable(value.type)) return value
    return asMarkup(code`${runtime('escapeUnlessMarkup')}(${formatted(value, this).code})`)
  }

  /** For what has to be known at build time. */
  constantText(term: Term, what: string): string {
    const text = foldTerm(term, this.environment)
    if (typeof text === 'string') return text
    this.unsupported(term.position, what, 'Write it as a string.')
    return ''
  }

  fail(diagnostic: Diagnostic): Value {
    this.environment.unit.page.fail(diagnostic)
    return absent
  }

  unsupported(position: Position, what: string, fix?: string): Value {
    return this.fail(freemarkerUnsupported(position, what, fix))
  }
}

/** A term as a piece of a page. */
export function printed(term: Term, environment: Environment): ViewExpression {
  const compile = (scope: Scope): Value => {
    const at = new Evaluation(environment, scope)
    return formatted(at.value(term), at)
  }
  return { kind: 'expression', position: term.position, compile }
}
