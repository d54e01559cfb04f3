import type { Code } from '../../templates/code.js'
import type { Build } from './build.js'
import type { Chain } from './chain.js'

/** A part of the runtime that is in an application only if the application uses it. */
export interface Feature {
  /** Its entries in the runtime's `ApplicationDefinition`. Asked after every chain and view is compiled. */
  define?(build: Build): Readonly<Record<string, Code | undefined>>
  /** Statements between the making of an action and its first interceptor. */
  prepare?(chain: Chain): Code | undefined
}
