import type { Exchange } from '../core/exchange.js'
import { Parameters } from '../http/parameters.js'

export function parseQuery({ query }: Exchange): Parameters {
  const parameters = new Parameters()
  for (const [name, value] of new URLSearchParams(query)) parameters.append(name, value)
  return parameters
}
