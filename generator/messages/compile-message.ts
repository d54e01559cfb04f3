import { array, type Code, code, object, runtime } from '../../templates/code.js'
import type { Located } from '../diagnostics/diagnostic.js'
import { enumAsName, numberValue, textValue } from '../expressions/conversions.js'
import type { Scope, Value } from '../expressions/scope.js'
import { argumentList, constant, constantOf, isSurely } from '../expressions/values.js'
import { bundlesOfOwners } from './bundles.js'
import { hasKey } from './keys.js'
import { namesForMessage } from './site.js'

export interface MessageOptions {
  readonly args?: readonly Value[] | undefined
  /** The qualified names of classes whose bundles come before the action's. */
  readonly owners?: readonly string[] | undefined
  /** A bundle that comes before all others. */
  readonly bundle?: Code | undefined
  /** The runtime's `MessageEscapes`, for a message that goes into a page. */
  readonly escapes?: Code | undefined
}

/** A `string | undefined`: the message, if a bundle in reach has the key. Nothing if no bundle at all has it. */
export function compileMessage(key: Located | Value, scope: Scope, options: MessageOptions = {}): Code | undefined {
  const { build } = scope
  const name = 'text' in key ? constant(key.text) : textValue(key, build)
  const literal = constantOf(name)
  if (typeof literal === 'string' && !hasKey(build, literal)) return undefined
  const bundles = [...(options.bundle ? [options.bundle] : []), ...bundlesOfOwners(build, options.owners ?? [])]
  const site = {
    bundles: bundles.length > 0 ? array(bundles) : undefined,
    names: typeof literal === 'string' ? namesForMessage(literal, scope) : undefined,
    escapes: options.escapes,
  }
  const args = (options.args ?? []).map((value) => messageArgument(value, scope))
  const list = code`[${argumentList(args)}]`
  const rest = Object.values(site).some(Boolean) ? [list, object(site)] : args.length > 0 ? [list] : []
  return code`${runtime('findText')}(${argumentList([code`context`, name, ...rest])})`
}

function messageArgument(value: Value, { build }: Scope): Value {
  if (isSurely(value, 'decimal')) return numberValue(value)
  return value.type.kind === 'enum' ? enumAsName(value, build) : value
}
