import { encodeCall, toForm } from './encode.js'

/** The shape of the `Routes` interface that the build writes. */
export type RouteTable<Routes> = { readonly [Name in keyof Routes]: { readonly params: object; readonly code: string } }

/** The params may be left out if none is required. */
export type CallArguments<Params, Options> =
  Record<never, never> extends Params ? [params?: Params, options?: Options] : [params: Params, options?: Options]

export type NoParams = { readonly [name: string]: never }

interface Site {
  readonly contextPath: string
  /** With its dot. */
  readonly extension: string
}

interface LinkOptions {
  /** The fragment, without its `#`. */
  readonly hash?: string
}

function pathOf({ extension }: Site, route: string, params: object, hash: string | undefined): string {
  const { path, entries } = encodeCall(route, params)
  const form = toForm(entries)
  if (!(form instanceof URLSearchParams)) throw new TypeError(`A URL of ${route} cannot hold a file.`)
  const query = entries.length > 0 ? `?${form}` : ''
  return `${path}${path.endsWith('/') ? '' : extension}${query}${hash ? `#${encodeURIComponent(hash)}` : ''}`
}

type Typed<Routes extends RouteTable<Routes>, Options, Returns> = <Name extends keyof Routes & string>(
  route: Name,
  ...rest: CallArguments<Routes[Name]['params'], Options>
) => Returns

export function urlBuilder<Routes extends RouteTable<Routes>>(site: Site): Typed<Routes, LinkOptions, string> {
  return (route, ...[params = {}, options]) => site.contextPath + pathOf(site, route, params, options?.hash)
}

/** A `Result`, described without the server's types. */
export interface Redirect {
  execute(context: {
    readonly request: { readonly contextPath: string }
    readonly response: { redirect(location: string, statusCode?: number): void }
  }): void
}

export function redirectBuilder<Routes extends RouteTable<Routes>>(
  site: Site,
): Typed<Routes, LinkOptions & { readonly status?: 301 | 302 | 303 | 307 | 308 }, Redirect> {
  return (route, ...[params = {}, options]) => {
    const path = pathOf(site, route, params, options?.hash)
    return { execute: ({ request, response }) => response.redirect(request.contextPath + path, options?.status) }
  }
}
