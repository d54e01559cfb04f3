import type { Exchange } from '../core/exchange.js'
import { findMapping, isExactUrl, isExcluded, parsePath, parseStem } from './mapper.js'
import { cleanPath } from './path.js'
import type { Mapping } from './table.js'

/** What answers to a path, if anything does. It reads no body, so a host can still pass the request on. */
export function resolve(exchange: Exchange, rawPath: string): Mapping | undefined {
  const { definition, exactUrls } = exchange.application
  const known = exactUrls.get(rawPath)
  if (known) return known

  const path = cleanPath(rawPath)
  if (path === undefined) return undefined
  // As in a servlet container, a folder's welcome file comes before any action.
  const welcome = path.endsWith('/') ? definition.findResource?.(path) : undefined
  if (welcome) return welcome

  const remote = definition.findRemote?.(exchange, path)
  if (remote !== undefined) return remote ?? undefined

  const { table } = definition
  const isDottedName = (): boolean =>
    Boolean(table.dotsInNames) && !isExcluded(table, path) && !definition.findResource?.(path)
  const parsed = parsePath(table, path) ?? (isDottedName() ? parseStem(table, path) : undefined)
  if (definition.mapper) {
    const mapping = definition.mapper(exchange, path, parsed)
    return mapping === undefined ? definition.findResource?.(path) : (mapping ?? undefined)
  }
  if (!parsed) return definition.findResource?.(path)

  const mapping = findMapping(table, parsed, parsed.extension)
  // At most one entry for each action and extension, whatever clients send.
  if (mapping && isExactUrl(table, rawPath, mapping)) exactUrls.set(rawPath, mapping)
  return mapping ?? definition.unknownAction?.(exchange, parsed)
}
