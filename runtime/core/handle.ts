import { HttpError } from '../http/errors.js'
import { cleanPath } from '../routing/path.js'
import { resolve } from '../routing/resolve.js'
import { type Mapping, plainMapping } from '../routing/table.js'
import { Context } from './context.js'
import { respondWithError } from './error-page.js'
import type { Exchange } from './exchange.js'
import type { Pending } from './pending.js'
import { requestStarted, traceOf } from './tracing.js'

/** What answers to a request, if anything does. A mapper that throws is answered like any other failure. */
export function route(exchange: Exchange): Mapping | undefined {
  try {
    const { fallback } = exchange.application
    return fallback ? fallback(exchange) : resolve(exchange, exchange.path)
  } catch (error) {
    return plainMapping('file', exchange.path, () => {
      throw error
    })
  }
}

/** Takes a request from its mapping to a finished response with its session saved. It never throws or rejects. */
export function handle(exchange: Exchange, mapping: Mapping | undefined): Pending<void> {
  if (requestStarted.hasSubscribers) requestStarted.publish({ ...traceOf(exchange), ...actionOf(mapping) })
  if (!mapping) return fail(exchange, new HttpError(cleanPath(exchange.path || '/') === undefined ? 400 : 404, ''))
  try {
    const reading = mapping.kind === 'file' ? undefined : readRequest(exchange)
    if (!reading) return runToEnd(exchange, mapping)
    return reading.then(
      () => runToEnd(exchange, mapping),
      (error) => fail(exchange, error),
    )
  } catch (error) {
    return fail(exchange, error)
  }
}

function runToEnd(exchange: Exchange, mapping: Mapping): Pending<void> {
  try {
    const running = run(exchange, mapping)
    if (!(running instanceof Promise)) return finish(exchange)
    return running.then(
      () => finish(exchange),
      (error) => fail(exchange, error),
    )
  } catch (error) {
    return fail(exchange, error)
  }
}

function actionOf(mapping: Mapping | undefined): object | undefined {
  return mapping?.kind === 'action' ? { namespace: mapping.namespace, actionName: mapping.name } : undefined
}

function readRequest(exchange: Exchange): Pending<void> {
  const { sessions, definition } = exchange.application
  const body = exchange.incoming.headers['content-type'] === undefined ? undefined : definition.readBody?.(exchange)
  if (!sessions) return body
  // After the body, so that a long upload does not work on a stale session.
  return body ? body.then(() => sessions.preload(exchange)) : sessions.preload(exchange)
}

function run(exchange: Exchange, first: Mapping): Pending<string> {
  const { application } = exchange
  const { remap } = application.definition
  const mapping = remap && first.kind === 'action' ? remap(exchange, first) : first
  if (!mapping) throw new HttpError(404, '')
  exchange.context = new Context(exchange, mapping)
  return application.enter(exchange.context, mapping.run)
}

function finish(exchange: Exchange): Pending<void> {
  const { statusCode } = exchange.response
  if (!(statusCode >= 200 && statusCode < 600)) return fail(exchange, new Error(`${statusCode} is not an HTTP status.`))
  return exchange.refusal ? fail(exchange, exchange.refusal) : saveSession(exchange)
}

function saveSession(exchange: Exchange): Pending<void> {
  try {
    const saving = exchange.session?.save()
    if (saving) return saving.catch((error) => respondWithError(exchange, error))
  } catch (error) {
    return respondWithError(exchange, error)
  }
}

async function fail(exchange: Exchange, error: unknown): Promise<void> {
  await respondWithError(exchange, error)
  await saveSession(exchange)
}
