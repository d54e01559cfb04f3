import type { Context } from '../core/context.js'
import { HttpError } from '../http/errors.js'

/** Whether a browser says that another site sent this request, and it is more than a link or an image. */
export function isCrossSiteRequest({ exchange: { incoming } }: Context): boolean {
  const site = incoming.headers['sec-fetch-site']
  if (!site || site === 'same-origin' || site === 'same-site' || site === 'none') return false
  const destination = incoming.headers['sec-fetch-dest']
  return (
    (incoming.method !== 'GET' && incoming.method !== 'HEAD') || destination === 'object' || destination === 'embed'
  )
}

/** An entry names the request's path, with or without the context path, or else the context path itself. */
export function isExemptedPath({ exchange: { contextPath, path } }: Context, paths: readonly string[]): boolean {
  return paths.includes(path) || paths.includes(contextPath + path) || paths.includes(contextPath)
}

export function refuseHttpMethod(context: Context, allowed: string): void {
  context.response.setHeader('allow', allowed)
  throw new HttpError(405, `The action takes ${allowed}, not ${context.request.method}.`)
}
