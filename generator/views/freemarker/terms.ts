import { code, join, runtime } from '../../../templates/code.js'
import type { TypeFact } from '../../classes/facts.js'
import { arrayType, intType, isNullable, nonNullable, spell, unknownType } from '../../classes/types.js'
import { enumAsName } from '../../expressions/conversions.js'
import { constant, type Expression, iterationOf } from '../../expressions/index.js'
import { asMarkup } from '../../expressions/markup.js'
import type { Value } from '../../expressions/scope.js'
import { commonType, isNumeric, isOpen, isText } from '../../expressions/types.js'
import { asString } from '../../expressions/values.js'
import { asBoolean, runtimeCode, typed } from './built-ins/built-in.js'
import { compileBuiltIn } from './built-ins/index.js'
import { namedFormat } from './built-ins/scalars.js'
import { type Evaluation, leaf } from './evaluation.js'
import { compileCall, compileName, compileSpecial, importedVariable, scopedVariable } from './names.js'
import type { Term, TermOf } from './syntax/tree.js'

export function compileTerm(term: Term, at: Evaluation): Value {
  const { position } = term
  const operand = (inner: Term): Expression => leaf(at.guarded(false).value(inner), inner.position)
  switch (term.kind) {
    case 'literal':
      return constant(term.value)
    case 'text':
      return joined(
        term.parts.map((part) => (typeof part === 'string' ? constant(part) : at.value(part))),
        at,
      )
    case 'name':
      return compileName(term, at)
    case 'special':
      return compileSpecial(term, at)
    case 'member':
      return (
        importedVariable(term, at) ?? namedFormat(term, at) ?? at.member(at.value(term.target), term.name, position)
      )
    case 'index':
      if (term.index.kind === 'range') return slice(at.value(term.target), term.index, at)
      return (
        scopedVariable(term, at) ??
        namedFormat(term, at) ??
        itemOf(at.value(term.target), at.value(term.index), term, at)
      )
    case 'call':
      return compileCall(term, at)
    case 'builtIn':
      return compileBuiltIn(term, at)
    case 'default':
      return withDefault(term, at)
    case 'exists':
      return asBoolean(runtimeCode('isPresent', at.guarded().value(term.target).code))
    case 'not':
    case 'negate':
      return at.tree({
        kind: 'unary',
        operator: term.kind === 'not' ? '!' : '-',
        operand: operand(term.target),
        position,
      })
    case 'binary':
      if (term.operator === '+') return sum(at.value(term.left), at.value(term.right), term, at)
      return at.tree({
        kind: 'binary',
        operator: term.operator,
        left: operand(term.left),
        right: operand(term.right),
        position,
      })
    case 'range': {
      if (!term.to) return at.unsupported(position, 'A range without an end, other than in a slice,')
      const limit = at.scope.build.config.constants.number('gusset.limits.range', 100_000)
      const [from, to] = [term.from, term.to].map((bound) => at.number(at.value(bound)))
      return typed(arrayType(intType), runtimeCode('rangeOf', from, to, code`${term.end}`, code`${limit}`))
    }
    case 'sequence':
      return at.tree({ kind: 'list', items: term.items.map(operand), position })
    case 'hash': {
      const [keys, values] = [
        term.entries.map(([key]) => operand(key)),
        term.entries.map(([, value]) => operand(value)),
      ]
      return at.tree({ kind: 'map', keys, values, position })
    }
    case 'lambda':
      return at.unsupported(position, 'A lambda, other than in ?filter or ?map,')
  }
}

const isCollection = ({ kind }: TypeFact): boolean => ['array', 'set', 'iterable', 'map', 'record'].includes(kind)

/** A missing collection already counts as empty, so `items![]` keeps the type of its items. */
function withDefault({ target, fallback }: TermOf<'default'>, at: Evaluation): Value {
  const value = at.guarded().value(target)
  const isEmpty =
    (fallback?.kind === 'sequence' && fallback.items.length === 0) ||
    (fallback?.kind === 'hash' && fallback.entries.length === 0)
  const other = fallback && !(isEmpty && isCollection(value.type)) ? at.value(fallback) : undefined
  // Once it is mixed with text, an enum is no longer known for one.
  const isMixed = isNullable(value.type) && value.type.kind === 'enum' && (!other || isText(other.type))
  return orElse(isMixed ? enumAsName(value, at.scope.build) : value, other)
}

/** Without a fallback, what is missing is both empty text and an empty list. */
export function orElse(value: Value, fallback: Value | undefined): Value {
  if (!isNullable(value.type)) return value
  if (!fallback && (isCollection(value.type) || value.type.kind === 'object')) return value
  if (value.type.kind === 'nothing') return fallback ?? typed(nonNullable(unknownType), code`('' as unknown)`)
  const other = fallback ?? constant('')
  const common = commonType([nonNullable(value.type), other.type])
  const type = isNullable(other.type) ? common : nonNullable(common)
  // The compiler may know more of the left side than the facts do, and it refuses a `??` that can have no effect.
  return typed(type, code`((${value.code} as ${spell(value.type)}) ?? ${other.code})`)
}

/** If one of them is markup, so is the result, with the others escaped. */
function joined(values: readonly Value[], at: Evaluation): Value {
  const isMarkup = values.some(({ type }) => type.kind === 'markup')
  const texts = values.map((value) => (isMarkup ? at.source(at.escaped(value)) : at.text(value)))
  return (isMarkup ? asMarkup : asString)(code`(${join(texts, code` + `)})`)
}

function sum(left: Value, right: Value, { position }: Term, at: Evaluation): Value {
  const types = [left.type, right.type]
  if (types.some((type) => isText(type) || type.kind === 'markup' || type.kind === 'enum'))
    return joined([left, right], at)
  if (types.some(({ kind }) => kind === 'array' || kind === 'set')) {
    const [first, second] = [at.items(left), at.items(right)]
    const element = commonType([first.element, second.element])
    return typed(arrayType(element), code`Array.from<${spell(element)}>([...${first.items}, ...${second.items}])`)
  }
  if (types.some(({ kind }) => kind === 'map' || kind === 'record')) return at.unsupported(position, 'Adding hashes')
  if (types.every((type) => isNumeric(type) || type.kind === 'nothing')) {
    return at.tree({
      kind: 'binary',
      operator: '+',
      left: leaf(left, position),
      right: leaf(right, position),
      position,
    })
  }
  const item = { code: code`$value`, type: unknownType }
  return typed(unknownType, runtimeCode('addOrJoin', left.code, right.code, code`($value) => ${at.text(item)}`))
}

function itemOf(target: Value, index: Value, { position }: Term, at: Evaluation): Value {
  if (isText(target.type)) return asString(code`${at.text(target)}.charAt(${at.number(index)})`)
  return at.tree({ kind: 'index', target: leaf(target, position), index: leaf(index, position), position })
}

function slice(target: Value, { from, to, end }: TermOf<'range'>, at: Evaluation): Value {
  const start = at.number(at.value(from))
  const bound = to && at.number(at.value(to))
  const stop = bound && { inclusive: code`${bound} + 1`, exclusive: bound, length: code`${start} + ${bound}` }[end]
  const bounds = join([start, stop], code`, `)
  if (isOpen(target.type)) return typed(unknownType, code`${runtime('sliceOf')}(${target.code}, ${bounds})`)
  if (isText(target.type)) return asString(code`${at.text(target)}.slice(${bounds})`)
  const { items, element } = iterationOf(target)
  return typed(arrayType(element), code`${items}.slice(${bounds})`)
}
