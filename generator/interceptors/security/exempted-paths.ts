import { array, type Code, code, runtime } from '../../../templates/code.js'
import type { Params } from '../../config/model.js'
import type { Step } from '../../link/chain.js'
import { listParam } from '../../link/params.js'

/** The condition that the request's path is not among `exemptedPaths`; nothing if no path is. */
export function isNotExempted(params: Params): Code | undefined {
  const paths = listParam(params, 'exemptedPaths')
  return paths.length > 0 ? code`!${runtime('isExemptedPath')}(context, ${array(paths)})` : undefined
}

export function headerUnlessExempted(params: Params, name: string, value: string): Step {
  const applies = isNotExempted(params)
  if (!applies) return { headers: { [name]: value } }
  return { before: code`if (${applies}) context.response.setHeader(${name}, ${value})` }
}
