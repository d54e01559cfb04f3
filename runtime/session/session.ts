import type { Exchange } from '../core/exchange.js'
import type { Pending } from '../core/pending.js'
import { BadRequestError } from '../http/errors.js'
import { randomSecret, sendId } from './cookie.js'
import type { RequestSession, SessionSettings, Sessions } from './definition.js'
import { type Changes, type Entries, type SessionStore, sizeOf, withChanges } from './store.js'
import { encode } from './stored-form/encode.js'
import { noEntries, Values } from './values.js'

function andThen<T>(value: Pending<T>, next: (value: T) => Pending<void>): Pending<void> {
  return value instanceof Promise ? value.then(next) : next(value)
}

/** A session during one request. Nothing reaches the store before `save` or `swap`. */
export class OpenSession implements RequestSession {
  readonly settings: SessionSettings
  isIdFixed = false
  readonly #exchange: Exchange
  readonly #store: SessionStore
  #values: Values
  #id: string | undefined
  /** Differs from `#id` while a new or regenerated session is not yet saved. */
  #storedId: string | undefined
  #invalidatedId: string | undefined
  #outage: { readonly error: unknown; isNoticed: boolean } | undefined
  /** The store's work in progress. A background action saves alongside its request, and they must take turns. */
  #busy: Promise<unknown> | undefined

  constructor(exchange: Exchange, sessions: Sessions, id?: string, entries = noEntries) {
    this.#exchange = exchange
    this.#store = sessions.store
    this.settings = sessions.settings
    this.#id = id
    this.#storedId = id
    this.#values = new Values(entries, sessions.settings.classes, exchange)
  }

  /** For a session that the store could not be asked about. Only a request that uses it fails. */
  static unavailable(exchange: Exchange, sessions: Sessions, error: unknown): OpenSession {
    const session = new OpenSession(exchange, sessions)
    session.#outage = { error, isNoticed: false }
    return session
  }

  get isAvailable(): boolean {
    return !this.#outage
  }

  get id(): string | undefined {
    this.#use()
    return this.#id
  }

  get<Value>(key: string): Value | undefined {
    return this.#use().get(key) as Value | undefined
  }

  set(key: string, value: unknown): void {
    this.#change().set(key, value)
    if (value !== undefined) this.#id ??= randomSecret()
  }

  has(key: string): boolean {
    return this.get(key) !== undefined
  }

  delete(key: string): void {
    this.set(key, undefined)
  }

  keys(): string[] {
    return this.#use()
      .keys()
      .filter((key) => this.has(key))
  }

  clear(): void {
    for (const key of this.#change().keys()) this.delete(key)
  }

  create(): void {
    this.#change()
    this.#id ??= randomSecret()
  }

  regenerate(): void {
    this.#changeId()
    if (this.#id !== undefined) this.#id = randomSecret()
  }

  invalidate(): void {
    this.#changeId()
    this.#invalidatedId ??= this.#storedId
    this.#id = undefined
    this.#storedId = undefined
    this.#values = new Values(noEntries, this.settings.classes, this.#exchange)
  }

  save(): Pending<void> {
    const outage = this.#outage
    if (outage?.isNoticed) {
      // An exception mapping may have caught it, but the answer has to be one that clients and proxies retry.
      outage.isNoticed = false
      throw outage.error
    }
    return this.#inTurn(() => this.#save())
  }

  async swap(guard: string, values: Iterable<readonly [string, unknown]>): Promise<boolean> {
    const changes = new Map<string, string | undefined>()
    for (const [key, value] of values) {
      changes.set(key, value === undefined ? undefined : encode(value, key, this.settings.classes))
    }
    this.create()
    return this.#inTurn(async () => {
      await this.#save()
      this.#sized(changes)
      const condition = { key: guard, text: this.#values.stored.get(guard) }
      const isDone =
        this.#storedId !== undefined && (await this.#store.update(this.#storedId, changes, this.settings, condition))
      if (isDone) this.#values.replace(changes)
      return isDone
    })
  }

  async reload(key: string): Promise<unknown> {
    return this.#inTurn(async () => {
      const entries = this.#storedId === undefined ? undefined : await this.#store.load(this.#storedId, this.settings)
      this.#use().replace(new Map([[key, entries?.get(key)]]))
      return this.get(key)
    })
  }

  #use(): Values {
    if (!this.#outage) return this.#values
    this.#outage.isNoticed = true
    throw this.#outage.error
  }

  #change(): Values {
    if (this.#exchange.isClosed) throw new Error('The session cannot be changed once its request has ended.')
    return this.#use()
  }

  #changeId(): void {
    this.#change()
    if (this.isIdFixed) throw new Error('An action under execAndWait cannot regenerate or invalidate the session.')
  }

  #inTurn<T>(work: () => Pending<T>): Pending<T> {
    const outcome = this.#busy ? this.#busy.then(work, work) : work()
    if (outcome instanceof Promise) this.#busy = outcome
    return outcome
  }

  #save(): Pending<void> {
    const invalidatedId = this.#invalidatedId
    if (invalidatedId !== undefined) {
      this.#invalidatedId = undefined
      return andThen(this.#store.destroy(invalidatedId), () =>
        this.#id === undefined ? sendId(this.#exchange, this.settings, undefined) : this.#save(),
      )
    }
    const id = this.#id
    if (id === undefined) return
    const changes = this.#values.takeChanges()
    if (id === this.#storedId) return changes && this.#update(id, changes)
    if (this.#storedId === undefined) return this.#start(id, changes)
    // Checked first, so that a refusal leaves the session as it was.
    if (changes) this.#sized(changes)
    return andThen(this.#store.rename(this.#storedId, id), (isRenamed) => {
      if (!isRenamed) return this.#start(id, changes)
      this.#adopt(id)
      return changes && this.#update(id, changes)
    })
  }

  #start(id: string, changes: Changes | undefined): Pending<void> {
    const entries = changes ? this.#sized(changes, noEntries) : noEntries
    return andThen(this.#store.create(id, entries, this.settings), () => {
      this.#values.stored = entries
      this.#adopt(id)
    })
  }

  #adopt(id: string): void {
    this.#storedId = id
    sendId(this.#exchange, this.settings, id)
  }

  #update(id: string, changes: Changes): Pending<void> {
    const entries = this.#sized(changes)
    return andThen(this.#store.update(id, changes, this.settings), (isDone) => {
      this.#values.stored = entries
      if (isDone) return
      // To start it again would undo a sign-out.
      const fields = { path: this.#exchange.path, keys: [...changes.keys()] }
      this.#exchange.log.warn(fields, 'The session ended during a request, whose changes are dropped')
    })
  }

  /** The entries after the changes, if they are within the limit. A session over it may still shrink. */
  #sized(changes: Changes, before = this.#values.stored): Entries {
    const { maxSize } = this.settings
    const entries = withChanges(before, changes)
    const size = sizeOf(entries)
    if (size <= maxSize || size <= sizeOf(before)) return entries
    throw new BadRequestError(413, `The session would hold more than ${maxSize} bytes (gusset.limits.sessionSize).`)
  }
}
