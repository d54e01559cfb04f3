import type { Context } from '../../core/context.js'
import type { Exchange } from '../../core/exchange.js'
import { Slot } from '../../core/slot.js'
import { BadRequestError } from '../../http/errors.js'
import { type Binder, type BindingRules, bindInput } from '../bind.js'
import { mediaType, readBytes } from '../body.js'
import { declaredCharset, decodeOrRefuse } from '../charset.js'
import { Input, type InputForm } from '../input.js'
import { limitsOf, overLimit } from '../limits.js'
import { isParsed } from '../parsed-form.js'

/** The params of the `json` interceptor. */
export interface JsonBodyOptions {
  /** The steps to the property that the body stands for. */
  readonly root?: readonly string[]
  readonly maxLength?: number
  readonly maxDepth?: number
  readonly maxElements?: number
  readonly maxStringLength?: number
  readonly maxKeyLength?: number
}

const slot = /* @__PURE__ */ new Slot<Promise<unknown>>()

export function hasBodyOfType({ exchange }: Context, type: string): boolean {
  return mediaType(exchange.incoming.headers['content-type']) === type
}

/** The body is read once, however many chained actions bind from it. An empty one gives nothing. */
export function readJsonBody({ exchange }: Context, options: JsonBodyOptions): Promise<unknown> {
  return slot.get(exchange) ?? slot.set(exchange, parseBody(exchange, options))
}

async function parseBody(exchange: Exchange, options: JsonBodyOptions): Promise<unknown> {
  const { maxLength } = options
  const { parsedBody, incoming } = exchange
  if (isParsed(parsedBody)) return parsedBody
  const setting = maxLength === undefined ? 'gusset.limits.bodySize' : 'maxLength'
  const bytes = await readBytes(exchange, maxLength ?? limitsOf(exchange).bodySize, setting)
  const charset = typeof parsedBody === 'string' ? undefined : declaredCharset(incoming.headers['content-type'])
  const text = decodeOrRefuse(bytes, charset ?? 'UTF-8').trim()
  // `JSON.parse` would build a million levels before they could be counted.
  if (text.length > 20_000) checkDepth(depthOf(text), options, exchange)
  try {
    return text ? JSON.parse(quoteLongNumbers(text)) : undefined
  } catch {
    throw new BadRequestError(400, 'The request body is not well-formed JSON.')
  }
}

function depthOf(json: string): number {
  let deepest = 0
  let isInString = false
  for (let index = 0, depth = 0; index < json.length; index++) {
    const character = json[index]
    if (character === '"') isInString = !isInString
    else if (isInString) index += character === '\\' ? 1 : 0
    else if (character === '[' || character === '{') deepest = Math.max(deepest, ++depth)
    else if (character === ']' || character === '}') depth--
  }
  return deepest
}

function checkDepth(depth: number, { maxDepth }: JsonBodyOptions, exchange: Exchange): void {
  const limit = maxDepth ?? limitsOf(exchange).jsonDepth
  const setting = maxDepth === undefined ? 'gusset.limits.jsonDepth' : 'maxDepth'
  if (depth > limit) throw overLimit('The JSON is nested too deeply', limit, setting)
}

/** `JSON.parse` would round what a `bigint` or a `Decimal` can hold exactly. */
function quoteLongNumbers(json: string): string {
  if (!/[\d.]{16}/.test(json)) return json
  let isInString = false
  return json.replace(/\\.|"|[\d.eE+-]{16,}/g, (token) => {
    if (token === '"') isInString = !isInString
    return !isInString && /^-?(0|[1-9]\d*)(\.\d+)?(e[+-]?\d+)?$/i.test(token) ? `"${token}"` : token
  })
}

/** Feeds each node of the document to the binder under its path, so JSON may set exactly what a form may. */
export function bindJson<Target>(
  context: Context,
  document: unknown,
  options: JsonBodyOptions,
  target: Target,
  binder: Binder<Target>,
  rules?: BindingRules<Target>,
): void {
  if (document === undefined) return
  const steps = [...(options.root ?? [])]
  if (steps.length === 0 && (!isParsed(document) || Array.isArray(document))) {
    throw new BadRequestError(400, 'The request body must be a JSON object.')
  }
  checkSize(document, 1, options, context.exchange)
  const input = new Input(context)

  function bind(name: string, values: readonly string[], form: InputForm): boolean {
    bindInput(input.load(name, steps, values, form), target, binder, rules)
    return input.isTaken
  }

  function visit(name: string, value: unknown): void {
    if (value === null) bind(name, [], 'null')
    else if (typeof value !== 'object') bind(name, [String(value)], 'json')
    else if (!Array.isArray(value)) {
      if (steps.length > 0 && !bind(name, [], 'object')) return
      for (const [key, item] of Object.entries(value)) visitBelow(name ? `${name}.${key}` : key, key, item)
    } else if (value.every((item) => typeof item !== 'object')) bind(name, value.map(String), 'array')
    else if (bind(name, [], 'array')) {
      for (const [index, item] of value.entries()) visitBelow(`${name}[${index}]`, String(index), item)
    }
  }

  function visitBelow(name: string, step: string, value: unknown): void {
    steps.push(step)
    visit(name, value)
    steps.pop()
  }

  visit(steps.join('.'), document)
}

/** Checks the whole document first, so that a refused request has set nothing. */
function checkSize(value: unknown, depth: number, options: JsonBodyOptions, exchange: Exchange): void {
  const { maxKeyLength = limitsOf(exchange).nameLength, maxElements = 10_000, maxStringLength = Infinity } = options
  if (typeof value === 'string' && value.length > maxStringLength) {
    throw overLimit('A JSON string is too long', maxStringLength, 'maxStringLength')
  }
  if (!isParsed(value)) return
  checkDepth(depth, options, exchange)
  const { length } = Array.isArray(value) ? value : Object.keys(value)
  if (length > maxElements) throw overLimit('A JSON array or object is too large', maxElements, 'maxElements')
  for (const [key, item] of Object.entries(value)) {
    if (key.length > maxKeyLength) {
      const setting = options.maxKeyLength === undefined ? 'gusset.limits.nameLength' : 'maxKeyLength'
      throw overLimit('A JSON key is too long', maxKeyLength, setting)
    }
    checkSize(item, depth + 1, options, exchange)
  }
}
