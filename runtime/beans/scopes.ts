import type { Context } from '../core/context.js'
import { Slot } from '../core/slot.js'
import { HttpError } from '../http/errors.js'

/** A singleton that is made on first use. Requests that come meanwhile share the wait, and a failure is not kept. */
export function lazyBean<T>(create: () => T): () => T {
  let made: { readonly value: T } | undefined
  return () => {
    if (made) return made.value
    const value = create()
    made = { value }
    if (value instanceof Promise) {
      value.catch(() => {
        made = undefined
      })
    }
    return value
  }
}

const requestBeans = /* @__PURE__ */ new Slot<Map<unknown, unknown>>()

/** One for each request, shared by the actions that it chains to. */
export function requestBean<T>(context: Context, create: (context: Context) => T): T {
  const beans = requestBeans.get(context.exchange) ?? requestBeans.set(context.exchange, new Map())
  if (!beans.has(create)) beans.set(create, create(context))
  return beans.get(create) as T
}

export function atRequestEnd(context: Context, destroy: () => unknown): void {
  context.exchange.defer(async () => {
    await destroy()
  })
}

/**
 * A session holds only a bean's data, so that it can live in another process while the bean's dependencies stay here.
 * Gives a new instance that data, and makes the session save what the instance holds when the request ends.
 * @returns whether the session had the bean already
 */
export function resumeSessionBean(context: Context, id: string, bean: object, fields: readonly string[]): boolean {
  const key = `gusset.bean.${id}`
  const instance = bean as Record<string, unknown>
  const stored = context.session.get(key) as Record<string, unknown> | undefined
  const data = stored ?? {}
  for (const field of fields) {
    if (Object.hasOwn(data, field)) instance[field] = data[field]
    Object.defineProperty(data, field, { enumerable: true, configurable: true, get: () => instance[field] })
  }
  if (!stored) context.session.set(key, data)
  return stored !== undefined
}

/** Stands where the build could not make a bean, and fails the request that needs it. */
export function unavailableBean<T>(reason: string): T {
  throw new HttpError(500, reason)
}
