import { createHash } from 'node:crypto'
import type { Redis } from 'ioredis'
import { HttpError } from '../http/errors.js'
import {
  type Changes,
  type Entries,
  type Guard,
  type SessionLimits,
  type SessionStore,
  storeIsFull,
} from '../session/store.js'
import { scripts } from './scripts.js'

/** Starts the field of each session key. Other fields are Gusset's own: those that are unknown are left alone. */
const keyMark = '.'

const fieldsOf = (changes: Changes): string[] => [...changes].flatMap(([key, text]) => [keyMark + key, text ?? ''])

export class RedisStore implements SessionStore {
  readonly isShared = true
  readonly #client: Redis
  readonly #prefix: string
  readonly #digests = new Map<string, string>()

  constructor(client: Redis, prefix: string) {
    this.#client = client
    this.#prefix = prefix
  }

  async load(id: string, { timeout }: SessionLimits): Promise<Entries | undefined> {
    const fields = (await this.#run(scripts.load, id, [timeout])) as string[]
    if (fields.length === 0) return undefined
    const entries = new Map<string, string>()
    for (let index = 0; index < fields.length; index += 2) {
      const field = fields[index] as string
      if (field.startsWith(keyMark)) entries.set(field.slice(keyMark.length), fields[index + 1] as string)
    }
    return entries
  }

  async create(id: string, entries: Entries, { timeout, maxCount, grace }: SessionLimits): Promise<void> {
    const isCreated = await this.#run(scripts.create, id, [timeout, maxCount, grace, ...fieldsOf(entries)])
    if (!isCreated) throw storeIsFull('sessionCount')
  }

  async update(id: string, changes: Changes, { timeout }: SessionLimits, guard?: Guard): Promise<boolean> {
    const condition = guard ? [keyMark + guard.key, guard.text ?? ''] : ['', '']
    return (await this.#run(scripts.update, id, [timeout, ...condition, ...fieldsOf(changes)])) === 1
  }

  async rename(id: string, newId: string): Promise<boolean> {
    return (await this.#run(scripts.rename, id, [this.#keyOf(newId)])) === 1
  }

  async destroy(id: string): Promise<void> {
    await this.#run(scripts.destroy, id, [])
  }

  close(): void {
    this.#client.disconnect()
  }

  #keyOf(id: string): string {
    return `${this.#prefix}session:${id}`
  }

  async #run(script: string, id: string, values: readonly (string | number)[]): Promise<unknown> {
    const keys = [this.#keyOf(id), `${this.#prefix}sessions:claimed`, `${this.#prefix}sessions:unclaimed`]
    const operands = [keys.length, ...keys, ...values]
    try {
      return await this.#client.call('evalsha', [this.#digestOf(script), ...operands]).catch((error: Error) => {
        if (!error.message.startsWith('NOSCRIPT')) throw error
        return this.#client.call('eval', [script, ...operands])
      })
    } catch (error) {
      // Not given as the cause: the client's error carries the command, and with it the session's id and values.
      const reason = this.#client.status === 'ready' ? (error as Error).message : 'there is no connection to Redis.'
      throw new HttpError(503, `The session store is unavailable: ${reason}`)
    }
  }

  #digestOf(script: string): string {
    const digest = this.#digests.get(script) ?? createHash('sha1').update(script).digest('hex')
    this.#digests.set(script, digest)
    return digest
  }
}
