// The session runtime without a build: each request runs a function as its action.
import { Application } from '../../runtime/core/application.js'
import { Exchange } from '../../runtime/core/exchange.js'
import { handle } from '../../runtime/core/handle.js'
import { plainMapping } from '../../runtime/routing/table.js'
import { startSessions } from '../../runtime/session/sessions.js'

export const defaults = {
  cookieName: 'GSESSIONID',
  cookie: { sameSite: 'lax' },
  timeout: 1_800_000,
  maxSize: 10_000,
  maxCount: 1000,
  maxMemory: 1_000_000,
  classes: [],
}

export async function startRuntime(sessionStore, options = {}) {
  const logged = []
  const record = (fields, message) => logged.push(`${message} ${fields.err?.message ?? fields.reason ?? ''}`)
  const createSessions = (application) => startSessions(application, { ...defaults, ...options })
  const logger = { info: record, warn: record, error: record }
  const application = await new Application({ createSessions }, { sessionStore, logger }).start()

  /** `action` gets the session and the context. */
  async function visit(id, action, { headers = {}, query = '', contextPath = '', socket = {} } = {}) {
    const incoming = { method: 'GET', socket, headers: { ...(id && { cookie: `a=b; GSESSIONID=${id}` }), ...headers } }
    const exchange = new Exchange(application, incoming, contextPath, '/page', query)
    let value: unknown
    const run = (context) => {
      value = action(context.session, context)
      return value instanceof Promise ? value : 'none'
    }
    const handling = handle(exchange, plainMapping('page', '/page', run))
    await handling
    void exchange.close()
    const { response } = exchange
    const cookie = response.getHeader('set-cookie')
    return {
      status: response.statusCode,
      body: String(response.body),
      cookie,
      id: /^GSESSIONID=(\w*)/.exec(cookie ?? '')?.[1],
      value: response.statusCode === 200 ? await value : undefined,
      isSynchronous: handling === undefined,
    }
  }

  const start = async (values) =>
    (
      await visit(undefined, (session) => {
        for (const [key, value] of Object.entries(values)) session.set(key, value)
      })
    ).id
  const read = async (id) =>
    (await visit(id, (session) => Object.fromEntries(session.keys().map((key) => [key, session.get(key)])))).value
  return { application, logged, visit, start, read }
}

/** A promise, and the function that resolves it. */
export function gate() {
  let open: (value?: unknown) => void
  const opened = new Promise((resolve) => {
    open = resolve
  })
  return { open, opened }
}
