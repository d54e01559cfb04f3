import type { Context } from '../core/context.js'

/** A session value that the request can do without. It is absent while the store is down, or if there is no store. */
export function peekSession({ exchange: { session } }: Context, key: string): unknown {
  return session?.isAvailable ? session.get(key) : undefined
}
