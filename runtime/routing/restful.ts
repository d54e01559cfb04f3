import type { Exchange } from '../core/exchange.js'
import type { ActionMapping } from './extensions.js'
import { askMapper } from './hooks.js'
import type { ParsedPath } from './mapper.js'
import type { Destination, Mapping } from './table.js'
import { encodePathText } from './urls.js'

function pairs(segments: readonly string[]): Record<string, string> {
  const params: Record<string, string> = Object.create(null)
  for (let index = 1; index < segments.length; index += 2) params[segments[index - 1] ?? ''] = segments[index] ?? ''
  return params
}

const answer = (
  exchange: Exchange,
  mapping: ActionMapping | undefined,
  standard?: ParsedPath,
): Mapping | null | undefined => askMapper(exchange, { getMapping: () => mapping }, standard)

/** `/article/7/page/2` is the action `article` with `articleId=7` and `page=2`. */
export function restfulMapper(exchange: Exchange, path: string): Mapping | undefined {
  const [, name = '', ...rest] = path.split('/')
  if (rest.length === 0) return undefined
  const segments = rest.filter(Boolean)
  if (segments.length % 2 === 1) segments.unshift(`${name}Id`)
  // Every path with two segments looks like an action, so one that is not mapped may still be a static file.
  return answer(exchange, { name, params: pairs(segments) }) ?? undefined
}

const collectionMethods = /* @__PURE__ */ new Map([
  ['GET', 'index'],
  ['POST', 'create'],
])
const memberMethods = /* @__PURE__ */ new Map([
  ['GET', 'view'],
  ['PUT', 'update'],
  ['DELETE', 'remove'],
])

/** `GET /movie/` is `index`, `PUT /movie/7` is `update`, and so on. `/shelf/3/movie/7` adds `shelf=3`. */
export function restful2Mapper(
  exchange: Exchange,
  standard: ParsedPath | undefined,
  idParameter?: string,
): Mapping | null | undefined {
  if (!standard?.name.includes('/')) return answer(exchange, standard, standard)
  const segments = standard.name.split('/')
  const id = segments.pop() ?? ''
  const resource = segments.pop() ?? ''
  const params = pairs(segments)
  if (idParameter !== undefined && id) params[idParameter] = id

  const verb = verbOf(exchange)
  const guess = id === 'new' && verb === 'GET' ? 'editNew' : (id ? memberMethods : collectionMethods).get(verb)
  const name = idParameter === undefined ? `${resource}/${id}` : resource
  return answer(exchange, { namespace: standard.namespace, name, method: standard.method ?? guess, params }, standard)
}

/** A form can only POST, so it names the verb that it means. */
function verbOf(exchange: Exchange): string {
  const { method } = exchange.request
  const meant = method === 'POST' ? exchange.parameters.get('__http_method')?.toUpperCase() : undefined
  if (meant === 'PUT' || meant === 'DELETE') return meant
  return method === 'HEAD' ? 'GET' : method
}

/** The trailing slash is what makes it an action's path. */
export function restfulPath(_context: unknown, { name }: Destination): string {
  return `/${encodePathText(name)}/`
}
