import { array, type Code, code, runtime } from '../../templates/code.js'
import type { Params } from '../config/model.js'
import type { Located } from '../diagnostics/diagnostic.js'
import type { Chain } from './chain.js'
import { listParam } from './params.js'

/** Whether the param holds a `${...}` or a wildcard's `{1}`, and so has a value only once a request runs. */
export function isComputed(chain: Chain, param: Located | undefined, parses = true): boolean {
  return param !== undefined && chain.interpolate(param, parses).some((part) => typeof part !== 'string')
}

/** A comma-separated param, as an array of strings. */
export function textList(chain: Chain, params: Params, name: string): Code {
  const param = params.get(name)
  return param && isComputed(chain, param)
    ? code`${runtime('splitCommas')}(${chain.text(param)})`
    : array(listParam(params, name))
}
