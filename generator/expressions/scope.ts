import type { Code } from '../../templates/code.js'
import type { ClassFacts, TypeFact } from '../classes/facts.js'
import type { Diagnostic } from '../diagnostics/diagnostic.js'
import type { Build } from '../link/build.js'

/** A compiled expression. Its code can be followed by `.name` as it stands. */
export interface Value {
  readonly code: Code
  readonly type: TypeFact
}

/** What names mean at one point of a view, result, validator or message. `context` is always a local there. */
export interface Scope {
  readonly build: Build
  /** The value stack, top first. Each is cheap to read more than once. */
  readonly stack: readonly Value[]
  /** The running action, which is also on the stack. A page requested directly has none. */
  readonly action: Value | undefined
  /** The classes of actions that may lie below the stack, having chained or forwarded to this one. */
  readonly earlierActions: readonly ClassFacts[]
  /** `#name` variables that are locals of the generated function. */
  readonly variables: ReadonlyMap<string, Value>
  /** An expression that sets one of the `variables`, for OGNL's `#name = value`. */
  readonly assign?: (name: string, value: Value) => Code
  /** Told of an expression that does not compile, and so fails the request that reaches it. */
  readonly onFault?: (diagnostic: Diagnostic) => void
}
