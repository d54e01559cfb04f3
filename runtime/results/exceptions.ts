import type { Context } from '../core/context.js'
import { HttpError } from '../http/errors.js'

/** A refusal has its own status and page, so a mapping of every `Error` leaves it alone. */
export function isUnexpected(thrown: unknown): boolean {
  return !(thrown instanceof HttpError)
}

export function toError(thrown: unknown): Error {
  if (thrown instanceof Error) return thrown
  return new Error(typeof thrown === 'string' ? thrown : 'A value that is not an Error was thrown.', { cause: thrown })
}

/** Takes the place of whatever the response held, and gives the code back. */
export function mapException(context: Context, thrown: unknown, resultCode: string): string {
  context.exception = toError(thrown)
  context.response.clear()
  context.response.statusCode = 200
  return resultCode
}

/** What Struts pushes on the value stack for the view of an exception mapping, or the actions that it chains to. */
export function exceptionHolder<T = Error>(
  context: Context,
): { exception: T | undefined; exceptionStack: string | undefined } {
  let run = context
  while (run.exception === undefined && run.previous) run = run.previous
  const { exception } = run
  return { exception: exception as T | undefined, exceptionStack: (exception as Error | undefined)?.stack }
}
