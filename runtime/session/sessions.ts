import type { Application } from '../core/application.js'
import type { Exchange } from '../core/exchange.js'
import type { Pending } from '../core/pending.js'
import { requestedId } from './cookie.js'
import type { SessionSettings, Sessions } from './definition.js'
import { MemoryStore } from './memory-store.js'
import { OpenSession } from './session.js'
import type { Entries, SessionStore } from './store.js'
import { ClassTable, type StoredClass } from './stored-form/classes.js'

/** What the build found in the configuration and the sources. */
export interface SessionOptions extends Omit<SessionSettings, 'classes' | 'grace'> {
  readonly classes: readonly StoredClass[]
}

/** Sessions in the store that was handed in, else in the one that `GUSSET_SESSION_URL` names, else in memory. */
export function startSessions(application: Application, options: SessionOptions): Pending<Sessions> {
  const settings = { ...options, grace: 60_000, classes: new ClassTable(options.classes) }
  const { sessionStore } = application.options
  if (sessionStore) return { ...sessionsIn(sessionStore, settings), close() {} }
  const url = process.env.GUSSET_SESSION_URL
  if (!url) return sessionsIn(new MemoryStore(), settings)
  return import('../redis.js')
    .then(({ connectSessionStore }) => connectSessionStore(url, { logger: application.log }))
    .then((store) => sessionsIn(store, settings))
}

function sessionsIn(store: SessionStore, settings: SessionSettings): Sessions {
  function resume(exchange: Exchange, id: string, entries: Entries | undefined): void {
    if (entries) exchange.session = new OpenSession(exchange, sessions, id, entries)
  }

  const sessions: Sessions = {
    store,
    settings,
    preload(exchange) {
      const id = exchange.session ? undefined : requestedId(exchange, settings)
      if (id === undefined) return
      const entries = store.load(id, settings)
      if (!(entries instanceof Promise)) return resume(exchange, id, entries)
      return entries.then(
        (loaded) => resume(exchange, id, loaded),
        (error: unknown) => {
          exchange.session = OpenSession.unavailable(exchange, sessions, error)
        },
      )
    },
    open: (exchange) => new OpenSession(exchange, sessions),
    close: () => store.close(),
  }
  return sessions
}
