import type { Application } from '../core/application.js'
import { Exchange } from '../core/exchange.js'
import type { Incoming } from '../http/incoming.js'

/**
 * Splits a request's target. `mount` is a prefix that the host has taken off already. A target outside the
 * application's context path gets an empty path, to which nothing answers.
 */
export function openExchange(application: Application, incoming: Incoming, target: string, mount = ''): Exchange {
  // A proxy may send the absolute form.
  const url = target.startsWith('/') ? target : target.replace(/^https?:\/\/[^/?]*\/?/i, '/')
  const mark = url.indexOf('?')
  const path = mark < 0 ? url : url.slice(0, mark)
  const query = mark < 0 ? '' : url.slice(mark + 1)
  const { contextPath } = application.definition
  if (!contextPath) return new Exchange(application, incoming, mount, path, query)

  const isInside = path.startsWith(contextPath) && (path[contextPath.length] ?? '/') === '/'
  const below = isInside ? path.slice(contextPath.length) || '/' : ''
  return new Exchange(application, incoming, mount + contextPath, below, query)
}
