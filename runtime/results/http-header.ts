import type { Context } from '../core/context.js'
import { BadRequestError, HttpError } from '../http/errors.js'
import { percentEncode } from '../http/response.js'

/** Line breaks and what ASCII lacks are percent-encoded, so the text stays one header's value. */
export function headerText(text: string): string {
  return text.replace(/[^\x20-\x7e]+/g, percentEncode)
}

export function statusFrom(text: string): number {
  if (/^[2-5]\d\d$/.test(text)) return Number(text)
  throw new HttpError(500, `"${text}" is not an HTTP status.`)
}

/** Answers with the status's error page, once the interceptors have unwound. */
export function sendError(context: Context, status: number, message = ''): void {
  context.exchange.refusal = new BadRequestError(status, message)
}
