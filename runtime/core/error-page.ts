import { STATUS_CODES } from 'node:http'
import { BadRequestError, HttpError } from '../http/errors.js'
import type { Exchange } from './exchange.js'
import { requestFailed, traceOf } from './tracing.js'

/** Logs a failure and answers with the application's page for it, or else a plain one that tells nothing of it. */
export async function respondWithError(exchange: Exchange, error: unknown): Promise<void> {
  const { application, response } = exchange
  const status = error instanceof HttpError && error.status >= 200 && error.status < 600 ? error.status : 500
  exchange.failure = error
  if (error !== exchange.refusal) application.logFault(exchange, error)
  if (requestFailed.hasSubscribers) requestFailed.publish({ ...traceOf(exchange), error })

  response.clear()
  response.statusCode = status
  if (status >= 500) response.setHeader('x-request-id', exchange.requestId)
  if (await application.definition.errorPage?.(exchange, status)) return
  response.clear()
  response.statusCode = status
  response.render(plainPage(status, error instanceof BadRequestError ? error.message : ''), 'text/html;charset=UTF-8')
}

function plainPage(status: number, reason: string): string {
  const title = `${status} ${STATUS_CODES[status] ?? 'Error'}`
  const detail = reason && `<p>${reason.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`)}</p>`
  return `<!doctype html><html lang="en"><meta name="viewport" content="width=device-width"><title>${title}</title><body style="font:1rem system-ui;margin:3rem"><h1>${title}</h1>${detail}</body></html>\n`
}
