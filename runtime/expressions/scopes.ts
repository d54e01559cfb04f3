import type { Context } from '../core/context.js'
import { peekSession } from '../session/peek.js'

/** The servlet container's own attributes, which pages read to learn the address that was asked for. */
function containerAttribute({ request, response, exception }: Context, name: string): unknown {
  switch (name.replace(/^(?:javax|jakarta)\.servlet\./, '')) {
    case 'forward.request_uri':
    case 'error.request_uri':
      return request.contextPath + request.path
    case 'forward.servlet_path':
      return request.path
    case 'forward.context_path':
      return request.contextPath
    case 'forward.query_string':
      return request.query || undefined
    case 'error.status_code':
      return response.statusCode
    case 'error.exception':
      return exception
    default:
      return undefined
  }
}

export function requestAttribute(context: Context, name: string): unknown {
  return context.attributes.get(name) ?? (name.includes('.servlet.') ? containerAttribute(context, name) : undefined)
}

export function anyAttribute(context: Context, name: string): unknown {
  return requestAttribute(context, name) ?? peekSession(context, name) ?? context.application.get(name)
}

export function sessionEntries({ exchange: { session } }: Context): ReadonlyMap<string, unknown> {
  return new Map(session?.keys().map((key) => [key, session.get(key)]))
}

export function firstParameters({ parameters }: Context): ReadonlyMap<string, string> {
  return new Map(Array.from(parameters, ([name, [value = '']]) => [name, value]))
}

export function headerEntries({ request }: Context): ReadonlyMap<string, string> {
  return new Map(Object.entries(request.headers).map(([name, value = '']) => [name, [value].flat().join(', ')]))
}

export function cookieEntries({
  request,
}: Context): ReadonlyMap<string, { readonly name: string; readonly value: string }> {
  return new Map(Array.from(request.cookies, ([name, value]) => [name, { name, value }]))
}

export function serverPort({ request }: Context): number {
  return Number(request.url.port || (request.isSecure ? 443 : 80))
}

/** Asks the actions that chained or forwarded to this one, the latest first. An answer is boxed, as it may be null. */
export function fromEarlierAction<T>(
  context: Context,
  read: (earlier: unknown) => readonly [T] | undefined,
): T | undefined {
  for (let earlier = context.previous; earlier; earlier = earlier.previous) {
    const answer = read(earlier.action)
    if (answer) return answer[0]
  }
  return undefined
}
