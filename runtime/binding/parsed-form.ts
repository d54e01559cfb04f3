import type { Exchange } from '../core/exchange.js'
import { limitsOf } from './limits.js'
import { tooDeep } from './path.js'
import { addParameter, countValues } from './query.js'

/** Whether a host has made data of the body, rather than only read it. */
export function isParsed(body: unknown): body is object {
  return typeof body === 'object' && body !== null && !(body instanceof Uint8Array)
}

/** For a host that has read the stream. Only hosts lead here, so the built server has none of this code. */
export function adoptBody(exchange: Exchange, body: unknown): void {
  exchange.parsedBody = body
  if (isParsed(body)) exchange.addParsedForm = () => addParsedForm(exchange, body)
  else if (typeof body === 'string') exchange.bufferedBody = Buffer.from(body)
  else if (body instanceof Uint8Array) exchange.bufferedBody = Buffer.from(body.buffer, body.byteOffset, body.length)
}

/** Turns what a host's form parser made, flat or nested, back into names such as `people[0].name`. */
function addParsedForm(exchange: Exchange, form: object): void {
  const { parameters } = exchange
  const { parameterDepth } = limitsOf(exchange)
  let count = countValues(parameters)

  function add(name: string, value: unknown, depth: number): void {
    if (depth > parameterDepth) throw tooDeep(parameterDepth)
    if (value === null || value === undefined || value instanceof Uint8Array) return
    if (value instanceof Blob && value.size > 0) throw new Error('The host has read an upload: leave that to Gusset.')
    if (typeof value !== 'object') addParameter(parameters, name, String(value), ++count, exchange)
    else if (Array.isArray(value) && value.every((item) => typeof item !== 'object')) {
      for (const item of value) add(name, item, depth)
    } else for (const [key, item] of Object.entries(value)) add(name + stepFor(key), item, depth + 1)
  }

  for (const [name, value] of Object.entries(form)) add(name, value, 0)
}

function stepFor(key: string): string {
  if (/^(\d+|'.*')$/.test(key)) return `[${key}]`
  return /^\.?\w+$/.test(key) ? `.${key.replace('.', '')}` : `['${key}']`
}
