import type { ValidationAware } from '../actions/action-support.js'
import type { Context } from '../core/context.js'

/** The runs that led to this one, oldest first, so that the nearest has the last word. */
export function earlierRuns(context: Context): Context[] {
  const runs: Context[] = []
  for (let run = context; run.previous && !run.isForward; run = run.previous) runs.push(run.previous)
  return runs.reverse()
}

// A later action of a chain already holds what it copied from those before it, so these add only what is new.

export function copyMessages(from: readonly string[], to: string[]): void {
  const known = new Set(to)
  for (const message of from) if (!known.has(message)) to.push(message)
}

export function copyFieldErrors(from: ValidationAware, to: ValidationAware): void {
  for (const [field, messages] of from.fieldErrors) {
    const copies = to.fieldErrors.get(field) ?? []
    copyMessages(messages, copies)
    to.fieldErrors.set(field, copies)
  }
}
