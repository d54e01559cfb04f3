import type { Code } from '../../templates/code.js'
import type { Located, Position } from '../diagnostics/diagnostic.js'
import type { GeneratedFunction } from '../emit/declarations.js'
import type { Scope, Value } from '../expressions/scope.js'
import type { Evaluate } from './assign-params.js'
import type { Build } from './build.js'
import type { Route } from './routes.js'

/** What an interceptor or a result knows of the chain that it contributes to. `context` and `action` are its locals. */
export interface Chain {
  readonly build: Build
  readonly route: Route
  /** The generated file that holds it, for constants of its own. */
  readonly file: string
  readonly action: Value
  /** The model, once an earlier step has pushed one. */
  readonly model: Value | undefined
  readonly scope: Scope
  /** A param's text as constants and values, with `{1}` compiled; `${...}` and `%{...}` too, unless `parses` is false. */
  interpolate(text: Located, parses?: boolean): readonly (string | Value)[]
  /** The same, as one string. */
  text(text: Located, parses?: boolean): Code
  /** For `assignParams`: compiles the params that hold `{1}`, and `${...}` too if `parses`. */
  evaluator(parses: boolean): Evaluate
  /** An expression that runs the result for a code (a string, code that gives one, or a typed outcome) and gives that code. */
  result(resultCode: string | Code | Value, cause?: ResultCause): Code
}

/** With a cause, a literal code that no result maps is reported. */
export interface ResultCause {
  /** Ends the sentence "... can end in "input" because". */
  readonly reason: string
  readonly position: Position
}

/** The part of a chain that lies inside a step. Use it as statements or as a function, not both. */
export interface Rest {
  /** Statements whose every path returns the result code. */
  statements(): Code
  /** The same as a function of `(context, action)`. */
  function(): GeneratedFunction
  /** A call of that function, which gives the result code. */
  call(): Code
}

/** What one interceptor adds to one chain. Steps share a function, so a step keeps its locals in a block. */
export interface Step {
  /** Statements on the way in. `return ${chain.result('input')}` ends the chain there. */
  readonly before?: Code
  /** Statements that hold the rest of the chain, and return its result code. They follow `before`. */
  readonly around?: (rest: Rest) => Code
  /** Statements ahead of the result, with its code in `resultCode`. They also run if an outer step ended the chain. */
  readonly beforeResult?: Code
  /** Response headers that never vary. Those of neighbouring steps are set as one list. */
  readonly headers?: Readonly<Record<string, string>>
  /** The type of the model that `before` has put in `context.model`. */
  readonly model?: Value['type']
  /** It may add an error to the action, so a later `workflow` has something to look for; with a cause, by design. */
  readonly addsErrors?: boolean | ResultCause
  /** It fails every request, so the action does not count as ready. */
  readonly blocks?: boolean
  /** A step to put just outside each inner one that leaves code, and outside the action, whose name is `action`. */
  readonly wrapsInnerSteps?: (name: string) => Step
}

/** An interceptor that can do nothing for this route, and why: "the action is not Preparable". */
export interface Skipped {
  readonly skipped: string
}
