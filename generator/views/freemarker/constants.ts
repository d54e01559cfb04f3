import type { Constant, Environment } from './environment.js'
import type { Term, TermOf } from './syntax/tree.js'

/**
 * A term's value, if the build knows it. A macro's constant arguments thus reach the tags inside it as text, where
 * a field's name can be checked, and its branches that cannot run leave no code.
 */
export function foldTerm(term: Term, environment: Pick<Environment, 'locals'>): Constant | undefined {
  const of = (inner: Term): Constant | undefined => foldTerm(inner, environment)
  switch (term.kind) {
    case 'literal':
      return term.value
    case 'name': {
      const local = environment.locals.get(term.name)
      return local && 'constant' in local ? local.constant : undefined
    }
    case 'text': {
      const parts = term.parts.map((part) => (typeof part === 'string' ? part : of(part)))
      return parts.every((part) => typeof part === 'string') ? parts.join('') : undefined
    }
    case 'default':
      return of(term.target)
    case 'exists':
      return of(term.target) === undefined ? undefined : true
    case 'not':
    case 'negate': {
      const value = of(term.target)
      if (term.kind === 'not') return typeof value === 'boolean' ? !value : undefined
      return typeof value === 'number' ? -value : undefined
    }
    case 'builtIn': {
      const value = term.name === 'has_content' ? of(term.target) : undefined
      return value === undefined ? undefined : value !== ''
    }
    case 'binary':
      return foldBinary(term, of)
    default:
      return undefined
  }
}

function foldBinary(
  { operator, left, right }: TermOf<'binary'>,
  of: (term: Term) => Constant | undefined,
): Constant | undefined {
  const first = of(left)
  if (first === undefined) return undefined
  if (operator === '&&' || operator === '||') return first === (operator === '||') ? first : of(right)
  const second = of(right)
  if (typeof first !== typeof second) return undefined
  if (operator === '==' || operator === '!=') return (first === second) === (operator === '==')
  return operator === '+' && typeof first === 'string' ? first + second : undefined
}
