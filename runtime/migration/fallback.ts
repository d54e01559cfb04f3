import { numberFromEnvironment } from '../core/application.js'
import type { Exchange } from '../core/exchange.js'
import { HttpError } from '../http/errors.js'
import { cleanPath } from '../routing/path.js'
import { resolve } from '../routing/resolve.js'
import { type ChainFunction, type Mapping, plainMapping } from '../routing/table.js'
import { type OldServer, proxy } from './proxy.js'

/** What the build found to be not ported. */
interface Unported {
  readonly chains: readonly ChainFunction[]
  readonly pages: readonly string[]
}

/** Takes the place of `resolve`, so it runs before the body is read. */
export type Fallback = (exchange: Exchange) => Mapping | undefined

/** Nothing unless `GUSSET_FALLBACK_URL` is set. */
export function createFallback(unported: Unported): Fallback | undefined {
  const server = oldServer()
  if (!server) return undefined
  const chains = new Set(unported.chains)
  const pages = new Set(unported.pages)
  return (exchange) => {
    const mapping = resolveIfPorted(exchange)
    if (mapping?.kind === 'action' && !chains.has(mapping.run) && !picksUnported(exchange, mapping, chains))
      return mapping
    // A path that the two servers could read differently might lead out of the old application.
    const path = cleanPath(exchange.path)
    if (path === undefined) return mapping
    const isOurs = mapping ? mapping.kind !== 'action' && !pages.has(path) : exchange.mergeHead
    // As for a file, neither the body nor the session is read.
    return isOurs ? mapping : plainMapping('file', path, () => proxy(exchange, server).then(() => 'none'))
  }
}

/** A mapper that is not ported maps nothing. */
function resolveIfPorted(exchange: Exchange): Mapping | undefined {
  try {
    return resolve(exchange, exchange.path)
  } catch (error) {
    if (error instanceof HttpError && error.status === 501) return undefined
    throw error
  }
}

/** Whether a `method:` or `action:` button in the query leads to what is not ported. */
function picksUnported(exchange: Exchange, mapping: Mapping, chains: ReadonlySet<ChainFunction>): boolean {
  const { remap } = exchange.application.definition
  if (!remap || !/(?:^|&)(?:method|action)(?::|%3a)/i.test(exchange.query)) return false
  try {
    const picked = remap(exchange, mapping)
    return picked !== undefined && chains.has(picked.run)
  } catch {
    // A malformed query is refused when the route reads it.
    return false
  }
}

function oldServer(): OldServer | undefined {
  const text = process.env.GUSSET_FALLBACK_URL
  if (!text) return undefined
  const url = URL.canParse(text) ? new URL(text) : undefined
  if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password || url.search || url.hash) {
    throw new Error(
      'GUSSET_FALLBACK_URL has to be an http or https URL with no user or query, such as http://localhost:8080/shop.',
    )
  }
  const contextPath = url.pathname === '/' ? undefined : url.pathname.replace(/\/$/, '')
  const seconds = numberFromEnvironment('GUSSET_FALLBACK_TIMEOUT', 300)
  return {
    url,
    contextPath,
    timeout: Math.min(seconds * 1000, 2 ** 31 - 1),
    id: `gusset-${crypto.randomUUID().slice(0, 8)}`,
  }
}
