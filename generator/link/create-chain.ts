import { type Code, code, join, literal } from '../../templates/code.js'
import type { TypeFact } from '../classes/facts.js'
import { spell, stringType } from '../classes/types.js'
import type { Located } from '../diagnostics/diagnostic.js'
import { coerce, interpolate, toText } from '../expressions/index.js'
import type { Scope, Value } from '../expressions/scope.js'
import type { Build } from './build.js'
import type { Chain } from './chain.js'
import { earlierActionsOf } from './earlier-actions.js'
import type { Route } from './routes.js'

export interface ChainState {
  readonly model?: TypeFact | undefined
  /** What lies above the model and the action on the value stack. */
  readonly above?: Value | undefined
  readonly result: Chain['result']
}

export const chainFile = (route: Route): string => `actions/${route.config.package.replace(/^$|\//g, '_')}.ts`

/** Text that a wildcard matched, when only the request can tell. */
export interface GroupValue extends Value {
  readonly group: number
}

export function createChain(build: Build, route: Route, state: ChainState): Chain {
  const action = { code: code`action`, type: route.class.type }
  const model = state.model && { code: code`(context.model as ${spell(state.model)})`, type: state.model }
  const scope: Scope = {
    build,
    stack: [state.above, model, action].filter((value) => value !== undefined),
    action,
    earlierActions: earlierActionsOf(build, route),
    variables: new Map(),
  }

  const splitGroups = (piece: string | Value): (string | Value)[] => {
    if (typeof piece !== 'string' || !route.isPattern) return [piece]
    return piece.split(/\{(\d)\}/).map((text, index) => (index % 2 === 0 ? text : groupValue(Number(text))))
  }
  const pieces = (text: Located, parses = true): (string | Value)[] =>
    (parses ? interpolate(text, scope, 'config') : [text.text]).flatMap(splitGroups).filter((piece) => piece !== '')

  return {
    build,
    route,
    file: chainFile(route),
    action,
    model,
    scope,
    result: state.result,
    interpolate: pieces,
    text: (text, parses) => concatenate(pieces(text, parses), (value) => toText(value, scope)),
    evaluator: (parses) => (text, type) => {
      const [first, ...others] = pieces(text, parses)
      if (first === undefined || (typeof first === 'string' && others.length === 0)) return undefined
      if (typeof first !== 'string' && others.length === 0) return coerce(first, type, scope)
      const whole = concatenate([first, ...others], (value) => toText(value, scope))
      return coerce({ code: code`(${whole})`, type: stringType }, type, scope)
    },
  }
}

function groupValue(group: number): GroupValue {
  return { code: code`(context.mapping.groups[${group}] ?? '')`, type: stringType, group }
}

/** `'constant' + value + 'constant'`, where each value is made a string. */
export function concatenate(pieces: readonly (string | Value)[], asText: (value: Value, index: number) => Code): Code {
  const parts = pieces.map((piece, index) => (typeof piece === 'string' ? literal(piece) : asText(piece, index)))
  return parts.length === 0 ? literal('') : join(parts, code` + `)
}
