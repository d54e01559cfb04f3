import type { Code } from '../../templates/code.js'
import type { ResultConfig } from '../config/model.js'
import type { Chain } from '../link/chain.js'

export interface BuiltInResult {
  /** Its name in Struts 7, or the last that it had. */
  readonly id: string
  /** The param that the element's text stands for. `compile` finds the text there. */
  readonly defaultParam?: string
  /** Any other param is reported; `'any'` if others mean something, as on a redirect. */
  readonly params: readonly string[] | 'any'
  /** Statements that fill `context.response`. They have a block to themselves. */
  compile(config: ResultConfig, chain: Chain): Code
}
