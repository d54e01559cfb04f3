import { type Code, code, imported, key, lines, object } from './code.js'
import { type EntryModule, sections } from './collect.js'

export interface RouteType {
  readonly route: string
  readonly params: Code
  readonly code: Code
  /** For a route that `gusset/client` may call. */
  readonly data: Code | undefined
}

export interface RoutesFile {
  readonly routes: readonly RouteType[]
  readonly contextPath: string
  readonly extension: string
}

export function routesModule({ routes, contextPath, extension }: RoutesFile): EntryModule[] {
  const builder = (name: string): Code => imported('gusset/internal/routes', name)
  const remote = routes.flatMap(({ route, data }) =>
    data ? [code`${key(route)}: Routes[${route}] & { data: ${data} }`] : [],
  )
  return sections('routes.ts', [
    code`
        export interface Routes {
          ${lines(routes.map((type) => code`${key(type.route)}: { params: ${type.params}; code: ${type.code} }`))}
        }
      `,
    code`
        /** What gusset/client may call. */
        export interface RemoteRoutes {
          ${lines(remote)}
        }
      `,
    code`
        export type RouteName = keyof Routes
        export type RouteParams<Name extends RouteName> = Routes[Name]['params']
        export type ResultCode<Name extends RouteName> = Routes[Name]['code']
      `,
    code`const site = ${object({ contextPath, extension })}`,
    code`
        /** The URL of a route, with its params in the path and the query. */
        export const url = ${builder('urlBuilder')}<Routes>(site)
      `,
    code`
        /** A result for an action to return. */
        export const redirect = ${builder('redirectBuilder')}<Routes>(site)
      `,
  ])
}
