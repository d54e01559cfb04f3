import type { ActionContext } from '../../core/action-context.js'
import type { Context } from '../../core/context.js'
import type { Pending } from '../../core/pending.js'
import { Slot } from '../../core/slot.js'
import { HttpError } from '../../http/errors.js'
import type { Input } from '../input.js'
import { takeValues } from './scalars.js'

/**
 * Converts a parameter to a type of your own. Name the class in a `*-conversion.properties` file.
 * @example
 * class UrlConverter implements TypeConverter<URL> {
 *   convertFromString(text: string) {
 *     return text ? new URL(text) : null
 *   }
 * }
 */
export interface TypeConverter<T> {
  /** `text` is the first of the parameter's `values`. To refuse it, throw or give `undefined`. */
  convertFromString(text: string, context: ActionContext, values: readonly string[]): Pending<T | null | undefined>
  /** How a view shows the value. */
  convertToString?(value: T, context: ActionContext): string
}

export function readConverted<T>(input: Input, converter: TypeConverter<T>): T | null | undefined {
  const values = takeValues(input)
  if (!values) return values
  try {
    const value = converter.convertFromString(values[0] ?? '', input.context, values) as T | null | undefined
    return value === undefined ? input.reject() : value
  } catch (error) {
    return refusal(error) ?? input.reject()
  }
}

export function showConverted<T>(
  context: Context,
  converter: Required<Pick<TypeConverter<T>, 'convertToString'>>,
  value: T | null | undefined,
): string {
  return value === null || value === undefined ? '' : converter.convertToString(value, context)
}

/** Any error means that the text was wrong, except one that asks for a status of its own. */
function refusal(error: unknown): undefined {
  if (error instanceof HttpError) throw error
  return undefined
}

interface Conversions {
  readonly queue: (() => Promise<void>)[]
  readonly results: Map<object, Map<string, unknown>>
}

const queued = /* @__PURE__ */ Symbol('queued')
const slot = /* @__PURE__ */ new Slot<Conversions>()

/** Binders never wait. A first pass queues the conversion, and the pass after `settleConversions` finds its result. */
export function readConvertedLater<T>(input: Input, converter: TypeConverter<T>): T | null | undefined {
  const values = takeValues(input)
  if (!values) return values
  const { context } = input
  const conversions: Conversions =
    slot.get(context.exchange) ?? slot.set(context.exchange, { queue: [], results: new Map() })
  const results = conversions.results.get(converter) ?? new Map<string, unknown>()
  conversions.results.set(converter, results)
  const key = JSON.stringify(values)
  if (!results.has(key)) {
    results.set(key, queued)
    const convert = async (): Promise<unknown> => converter.convertFromString(values[0] ?? '', context, values)
    conversions.queue.push(async () => void results.set(key, await convert().catch(refusal)))
  }
  const value = results.get(key)
  if (value === undefined) return input.reject()
  return value === queued ? undefined : (value as T | null)
}

/** Runs the queued conversions one at a time, so that one request cannot flood a database. Says if there were any. */
export async function settleConversions({ exchange }: Context): Promise<boolean> {
  const queue = slot.get(exchange)?.queue.splice(0) ?? []
  for (const convert of queue) await convert()
  return queue.length > 0
}
