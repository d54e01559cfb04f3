import { array, type Code, code, literal, runtime } from '../../../templates/code.js'
import type { Located } from '../../diagnostics/diagnostic.js'
import type { Chain } from '../../link/chain.js'
import { isComputed } from '../../link/computed-params.js'

/** The param as part of a header's value, in which no text can start another header. */
export function headerValue(chain: Chain, param: Located, parses = true): Code {
  const isPlain = !isComputed(chain, param, parses) && /^[\x20-\x7e]*$/.test(param.text)
  return isPlain ? literal(param.text) : code`${runtime('headerText')}(${chain.text(param, parses)})`
}

/** A statement that sets headers which never vary. Their names are in lower case. */
export function fixedHeaders({ build, file }: Chain, headers: Readonly<Record<string, string>>): Code {
  const list = build.declare.constant({ file, name: 'resultHeaders' }, array(Object.entries(headers).flat()))
  return code`context.response.presetHeaders(${list})`
}
