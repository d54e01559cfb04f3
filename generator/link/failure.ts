import { type Code, code, runtime } from '../../templates/code.js'
import { type Diagnostic, describePosition } from '../diagnostics/diagnostic.js'
import type { Build } from './build.js'
import { withOrigin } from './origins.js'

/** Reports a problem, and gives the statement that fails a request which meets it, with the same words in the log. */
export function failure(build: Build, diagnostic: Diagnostic, status = 500): Code {
  build.report(diagnostic)
  return withOrigin(refusal(status, reasonOf(diagnostic)), { fault: diagnostic })
}

/** A diagnostic on one line, for the log of a request that it fails. */
export function reasonOf(diagnostic: Diagnostic): string {
  return `${diagnostic.name} at ${describePosition(diagnostic)}: ${diagnostic.message}`
}

/** A call, where a `throw` would make the compiler flag whatever follows as unreachable. */
export function refusal(status: number, reason: string): Code {
  return code`${runtime('refuse')}(${status}, ${reason})`
}
