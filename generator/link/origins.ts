import type { Code, Part } from '../../templates/code.js'
import type { ClassFacts } from '../classes/facts.js'
import type { Diagnostic } from '../diagnostics/diagnostic.js'

/** What a fragment stands for, where its text cannot tell: a request that fails, or a bean. */
export interface Origin {
  readonly fault?: Diagnostic | undefined
  readonly bean?: ClassFacts | undefined
  readonly isBean?: boolean
}

// By the parts, which copies of a fragment share.
const origins = new WeakMap<readonly Part[], Origin>()

export function withOrigin(fragment: Code, origin: Origin): Code {
  origins.set(fragment.parts, origin)
  return fragment
}

export const originOf = (fragment: Code): Origin | undefined => origins.get(fragment.parts)
