import type { Result } from '../actions/result.js'
import type { Context } from '../core/context.js'
import type { Pending } from '../core/pending.js'
import { HttpError } from '../http/errors.js'

export function isResult(outcome: unknown): outcome is Result {
  return typeof outcome === 'object' && outcome !== null && 'execute' in outcome
}

/** An action that has written the response itself needs no result, whatever it returns. */
export function missingResult(context: Context): void {
  if (context.response.hasBody) return
  const { namespace, actionName, resultCode } = context
  throw new HttpError(
    500,
    `missing_result: the action "${actionName}" in "${namespace}" ended in "${resultCode}", which no result maps.`,
  )
}

/** Carries out a `Result` that the action returned in place of a code. */
export function runReturned(context: Context, action: object, outcome: unknown): Pending<void> {
  if (!isResult(outcome)) return
  context.returnedResult = outcome
  if (context.runsResult) return outcome.execute(context, action)
}
