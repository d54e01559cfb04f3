import type { Input } from './input.js'

/** What the framework, or an interceptor, reads for itself. */
const frameworkNames = /^(struts\.|webwork\.|action:|method:|request_(only_|cookie_)?locale$|token$|debug$|_)/

/**
 * For dev builds: logs why a parameter set nothing. `depths` has each property of the action, with the depth to which
 * a request may set it, or -1.
 */
export function explainDropped(depths: ReadonlyMap<string, number>): (input: Input, isExcluded: boolean) => void {
  return (input, isExcluded) => {
    if (frameworkNames.test(input.name)) return
    const depth = depths.get(input.rewind().step()) ?? depths.get(input.rewind().property())
    const [reason, advice] = reasonFor(input, isExcluded, depth)
    const { exchange } = input.context
    const fields = { path: exchange.path, parameter: input.name, reason }
    exchange.application.log.warn(fields, `The parameter ${JSON.stringify(input.name)} was dropped: ${advice}`)
  }
}

function reasonFor({ steps }: Input, isExcluded: boolean, depth: number | undefined): [string, string] {
  if (isExcluded) return ['excluded', "a pattern, paramNameMaxLength or the action's own check excludes it."]
  if (depth === undefined) return ['unknown', 'the action has no property of that name.']
  if (depth < 0) return ['unmarked', 'the property is not a Param.']
  if (steps.length - 1 > depth)
    return ['too deep', `it goes ${steps.length - 1} steps down, and its Param allows ${depth}.`]
  return [
    'unknown',
    'its path leads to nothing that a request can set, or an index is too far past the end of its list.',
  ]
}
