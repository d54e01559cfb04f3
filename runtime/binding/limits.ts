import type { Exchange } from '../core/exchange.js'
import { BadRequestError } from '../http/errors.js'

/** Each is set by the constant `gusset.limits.<name>`. */
export interface BindingLimits {
  readonly bodySize: number
  readonly parameters: number
  readonly nameLength: number
  readonly parameterDepth: number
  readonly listIndex: number
  readonly jsonDepth: number
  readonly multipartParts: number
}

export const defaultBindingLimits: BindingLimits = {
  bodySize: 2_097_152,
  parameters: 5000,
  nameLength: 1000,
  parameterDepth: 32,
  listIndex: 255,
  jsonDepth: 64,
  multipartParts: 5000,
}

export function limitsOf(exchange: Exchange): BindingLimits {
  return exchange.application.definition.bindingLimits ?? defaultBindingLimits
}

/** "The request has too many parameters: the limit is 5000 (gusset.limits.parameters)." */
export function overLimit(problem: string, limit: number, setting: string, status = 400): BadRequestError {
  return new BadRequestError(status, `${problem}: the limit is ${limit} (${setting}).`)
}
