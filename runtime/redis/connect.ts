import type { Redis } from 'ioredis'
import { jsonLogger, type Logger } from '../core/logger.js'
import type { SessionStore } from '../session/store.js'
import { RedisStore } from './store.js'

export interface RedisOptions {
  /** Told when Redis is lost and when it is back. */
  readonly logger?: Logger
}

/**
 * Keeps HTTP sessions in Redis. Setting `GUSSET_SESSION_URL` does the same without code. If Redis cannot be reached
 * the store is still given, and connects when it can. Close it after the application has stopped.
 * @example const sessionStore = await connectSessionStore('redis://cache:6379/0?prefix=shop:&timeout=500')
 */
export async function connectSessionStore(url: string, options: RedisOptions = {}): Promise<SessionStore> {
  const { address, prefix, timeout } = parseUrl(url)
  const client = new (await loadClient())(address, {
    lazyConnect: true,
    // A command fails at once while there is no connection, and is never sent twice.
    enableOfflineQueue: false,
    maxRetriesPerRequest: 0,
    autoResendUnfulfilledCommands: false,
    connectTimeout: Math.max(timeout, 2000),
    commandTimeout: timeout,
    // A server that has gone silent loses its connection, so that only the first requests wait for it.
    socketTimeout: timeout,
    disconnectTimeout: 0,
    retryStrategy: (attempt) => Math.min(attempt * 50, 500),
    // After a failover the old primary is a replica, and the same name leads to the new one.
    reconnectOnError: (error) => error.message.includes('READONLY'),
  })
  logOutages(client, options.logger ?? jsonLogger)
  await client.connect().catch(() => {})
  return new RedisStore(client, prefix)
}

/** Its messages leave the URL out, since it may hold a password. */
function parseUrl(text: string): { address: string; prefix: string; timeout: number } {
  const url = URL.canParse(text) ? new URL(text) : undefined
  if (!url?.hostname || (url.protocol !== 'redis:' && url.protocol !== 'rediss:') || !/^\/?\d*$/.test(url.pathname)) {
    throw new Error('The session URL (GUSSET_SESSION_URL) must look like redis://host:6379/0, or rediss:// for TLS.')
  }
  const stranger = [...url.searchParams.keys()].find((name) => name !== 'prefix' && name !== 'timeout')
  if (stranger !== undefined) throw new Error(`The session URL takes "prefix" and "timeout", but not "${stranger}".`)
  const prefix = url.searchParams.get('prefix') ?? 'gusset:'
  const timeout = Number(url.searchParams.get('timeout') ?? 1000)
  if (!Number.isInteger(timeout) || timeout <= 0) {
    throw new Error('The "timeout" of the session URL must be a whole number of milliseconds, above 0.')
  }
  url.search = ''
  return { address: url.href, prefix, timeout }
}

async function loadClient(): Promise<typeof Redis> {
  try {
    return (await import('ioredis')).Redis
  } catch (cause) {
    throw new Error('Sessions in Redis need the package ioredis. Run "npm install ioredis" in the application.', {
      cause,
    })
  }
}

/** One line for each outage, however many attempts to reconnect it takes. */
function logOutages(client: Redis, log: Logger): void {
  let isDown = false
  client.on('error', (error: Error) => {
    // Only the message: the error of a failed sign-in carries the password.
    if (!isDown) log.error({ reason: error.message }, 'The session store cannot be reached')
    isDown = true
  })
  client.on('ready', () => {
    if (isDown) log.info({}, 'The session store is back')
    isDown = false
  })
}
