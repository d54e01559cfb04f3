import type { Application } from '../core/application.js'
import type { Exchange } from '../core/exchange.js'
import type { Pending } from '../core/pending.js'
import type { CookieOptions } from '../http/cookies.js'
import type { SessionLimits, SessionStore } from './store.js'
import type { ClassTable } from './stored-form/classes.js'

/**
 * What the application keeps in an HTTP session.
 * @example declare module 'gusset' { interface SessionData { user: User } }
 */
// biome-ignore lint/suspicious/noEmptyInterface: applications add to it
export interface SessionData {}

type ValueOf<Key> = Key extends keyof SessionData ? SessionData[Key] : unknown

/**
 * What is kept for one browser between its requests. An object that `get` gave may be changed in place.
 * @example context.session.get('cart')?.items.push(item)
 */
export interface Session {
  /** None until something is put in the session. It is as secret as a password. */
  readonly id: string | undefined
  get<Key extends string>(key: Key): ValueOf<Key> | undefined
  /** Throws if the value cannot be stored. `undefined` deletes the key. */
  set<Key extends string>(key: Key, value: ValueOf<Key>): void
  has(key: string): boolean
  delete(key: string): void
  keys(): string[]
  /** Deletes every key, and keeps the id. */
  clear(): void
  /** Keeps the values under a new id. Call it when a user signs in. */
  regenerate(): void
  /** Ends the session. A later `set` starts another. */
  invalidate(): void
}

/** The session as the runtime sees it during one request. */
export interface RequestSession extends Session {
  readonly settings: SessionSettings
  /** False if the store could not be reached, in which case every use throws. */
  readonly isAvailable: boolean
  /** Set while an action outlives its response, which could no longer carry a new cookie. */
  isIdFixed: boolean
  /** Starts a session, even with nothing in it. */
  create(): void
  /** Stores what changed and sets the cookie. It may be called again. */
  save(): Pending<void>
  /**
   * Makes the changes in the store at once, unless another request has changed the key `guard` since this one read it.
   * Of several requests that try, on any number of machines, one succeeds.
   */
  swap(guard: string, changes: Iterable<readonly [string, unknown]>): Promise<boolean>
  /** Reads a key again from the store. */
  reload(key: string): Promise<unknown>
}

export interface SessionSettings extends SessionLimits {
  readonly cookieName: string
  readonly cookie: CookieOptions
  /** The bytes that one session may hold. */
  readonly maxSize: number
  readonly classes: ClassTable
}

export interface Sessions {
  readonly store: SessionStore
  readonly settings: SessionSettings
  /** Before any action or page. It sets `exchange.session` if the request names one, and never rejects. */
  preload(exchange: Exchange): Pending<void>
  /** On the first use of `context.session`. */
  open(exchange: Exchange): RequestSession
  close(): Pending<void>
}

export interface SessionDefinition {
  /** Called once, at start. */
  readonly createSessions?: (application: Application) => Pending<Sessions>
}
