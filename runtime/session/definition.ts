import type { Application } from '../core/application.js'
import type { Exchange } from '../core/exchange.js'
import type { Pending } from '../core/pending.js'

/**
 * What the application keeps in an HTTP session.
 * @example declare module 'gusset' { interface SessionData { user: User } }
 */
// biome-ignore lint/suspicious/noEmptyInterface: applications add to it
export interface SessionData {}

export interface Session {
  get<Key extends string>(key: Key): (Key extends keyof SessionData ? SessionData[Key] : unknown) | undefined
  set<Key extends string>(key: Key, value: Key extends keyof SessionData ? SessionData[Key] : unknown): void
  has(key: string): boolean
  delete(key: string): void
  regenerate(): void
  invalidate(): void
}

/** The session as the runtime sees it during one request. */
export interface RequestSession extends Session {
  /** Stores what changed and sets the cookie. */
  save(): Pending<void>
}

export interface Sessions {
  /** Before any action or page. A remote store fetches here, and may set `exchange.session`; it never rejects. */
  preload(exchange: Exchange): Pending<void>
  /** On the first use of `context.session`. */
  open(exchange: Exchange): RequestSession
  close(): Pending<void>
}

export interface SessionDefinition {
  /** Called once, at start. */
  readonly createSessions?: (application: Application) => Pending<Sessions>
}
