import type { IncomingHttpHeaders, IncomingMessage, OutgoingHttpHeaders } from 'node:http'
import type { Exchange } from '../core/exchange.js'
import type { OldServer } from './proxy.js'

const hopByHop = /^(?:connection|keep-alive|proxy-.*|te|trailer|transfer-encoding|upgrade|expect)$/

/** Those that are not only for one connection. A body's length is kept whatever `Connection` lists. */
function endToEnd(headers: IncomingHttpHeaders): [string, string | string[]][] {
  const listed = (headers.connection ?? '').toLowerCase().split(/\s*,\s*/)
  return Object.entries(headers).filter(
    (entry): entry is [string, string | string[]] =>
      entry[1] !== undefined &&
      !hopByHop.test(entry[0]) &&
      (entry[0] === 'content-length' || !listed.includes(entry[0])),
  )
}

/** `Host` is the client's, so that the links which old pages build from it lead back here. */
export function requestHeaders({ incoming, request, contextPath }: Exchange, server: OldServer): OutgoingHttpHeaders {
  const { headers } = incoming
  const { host, protocol } = request.url
  return {
    // What a client says of itself is not passed on as if a proxy had said it.
    ...Object.fromEntries(endToEnd(headers).filter(([name]) => !/^(?:forwarded|x-forwarded-.*|x-real-ip)$/.test(name))),
    ...(headers['transfer-encoding'] ? { 'transfer-encoding': 'chunked' } : {}),
    ...(request.remoteAddress ? { 'x-forwarded-for': request.remoteAddress } : {}),
    ...(contextPath ? { 'x-forwarded-prefix': contextPath } : {}),
    host,
    'x-forwarded-host': host,
    'x-forwarded-proto': protocol.slice(0, -1),
    via: [headers.via, `1.1 ${server.id}`].filter(Boolean).join(', '),
  }
}

/** With redirects and cookies that name the old server turned to this one. */
export function responseHeaders(
  exchange: Exchange,
  server: OldServer,
  { headers }: IncomingMessage,
): (readonly [string, string])[] {
  const here = (path: string): string => {
    const there = server.contextPath
    if (there === undefined || !path.startsWith(there) || /[^/?#;]/.test(path.charAt(there.length))) return path
    return (exchange.contextPath + path.slice(there.length)).replace(/^(?!\/)|^\/[/\\]+/, '/')
  }
  const location = (value: string): string => {
    const [origin = '', host = ''] = /^(?:https?:)?\/\/([^/?#]*)/i.exec(value) ?? []
    if (!origin) return here(value)
    const { url } = exchange.request
    const isOld = URL.canParse(value, server.url.href) && new URL(value, server.url).host === server.url.host
    const isOwn = host.toLowerCase() === url.host
    // A redirect to https is kept. One to http only shows that the old server does not see the client's scheme.
    const target = isOwn && /^https/i.test(origin) ? origin : url.origin
    return isOld || isOwn ? target + here(value.slice(origin.length)) : value
  }
  const cookie = (value: string): string =>
    value
      .replace(/(;\s*path=)([^;]*)/i, (_, name: string, path: string) => name + here(path))
      .replace(/;\s*domain=\.?([^;]*)/i, (whole, domain: string) =>
        domain.toLowerCase() === server.url.hostname ? '' : whole,
      )
  const rewrite = (name: string, value: string): string =>
    name === 'set-cookie' ? cookie(value) : name === 'location' || name === 'content-location' ? location(value) : value
  return endToEnd(headers).flatMap(([name, values]) =>
    [values].flat().map((value) => [name, rewrite(name, value)] as const),
  )
}
