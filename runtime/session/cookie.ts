import { randomBytes } from 'node:crypto'
import type { Exchange } from '../core/exchange.js'
import type { SessionSettings } from './definition.js'

const secretPattern = /^[0-9A-F]{40}$/

/** 160 random bits, for a session id or a token. */
export function randomSecret(): string {
  return randomBytes(20).toString('hex').toUpperCase()
}

/** The id in the request's cookie, if it has the form of one. It is only ever looked up, never given to a session. */
export function requestedId({ incoming }: Exchange, { cookieName }: SessionSettings): string | undefined {
  const header = incoming.headers.cookie
  if (header === undefined) return undefined
  for (let at = header.indexOf(cookieName); at >= 0; at = header.indexOf(cookieName, at + 1)) {
    const equals = at + cookieName.length
    if (header[equals] !== '=' || (at > 0 && header[at - 1] !== ' ' && header[at - 1] !== ';')) continue
    const end = header.indexOf(';', equals)
    const id = header.slice(equals + 1, end < 0 ? undefined : end)
    if (secretPattern.test(id)) return id
  }
  return undefined
}

/** Without an id, the browser is told to drop the cookie. */
export function sendId(exchange: Exchange, { cookieName, cookie }: SessionSettings, id: string | undefined): void {
  exchange.response.setCookie(cookieName, id ?? '', {
    path: exchange.contextPath || '/',
    httpOnly: true,
    secure: exchange.request.isSecure,
    ...cookie,
    ...(id === undefined && { maxAge: 0 }),
  })
}
