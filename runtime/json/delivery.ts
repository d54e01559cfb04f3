import { promisify } from 'node:util'
import type { Context } from '../core/context.js'
import { BadRequestError } from '../http/errors.js'

const escapeCharacter = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`

/** The same JSON, safe as HTML or script, inside a comment, and in any charset. These occur only in strings. */
export function inertJson(json: string): string {
  return json.replace(/[<>&*\x7f-\uffff]/g, escapeCharacter)
}

/** The JSONP function that the request names, if any. Anything but a dotted name would be the client's own script. */
export function jsonpCallback({ parameters }: Context, parameter: string): string | undefined {
  const name = parameters.get(parameter)
  if (!name) return undefined
  if (name.length <= 128 && /^[a-z_$][\w$]*(\.[a-z_$][\w$]*|\[\d+\])*$/i.test(name)) return name
  throw new BadRequestError(400, 'The JSONP callback must be the name of a function, such as app.show.')
}

/** Compresses the response's text, if the client takes gzip. */
export async function gzipResponse({ request, response }: Context): Promise<void> {
  response.appendHeader('vary', 'accept-encoding')
  const isAccepted = /\bgzip\b(?!\s*;\s*q=0(\.0*)?\s*(,|$))/i.test(request.headers['accept-encoding'] ?? '')
  if (!isAccepted || typeof response.body !== 'string') return
  const { gzip } = await import('node:zlib')
  response.send(await promisify(gzip)(response.body))
  response.setHeader('content-encoding', 'gzip')
}
