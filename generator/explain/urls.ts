import type { Build } from '../link/build.js'
import { mapperSettings } from '../link/mapper-settings.js'
import type { Route } from '../link/routes.js'

/** A route's usual URL, with `{id}` or `{1}` for what a request fills in. */
export function urlOf(build: Build, { path }: Route): string {
  const { contextPath, extensions } = mapperSettings(build)
  return contextPath + path + (extensions[0] && !path.endsWith('/') ? `.${extensions[0]}` : '')
}

/** The path below the context path that a URL, whole or not, stands for. */
export function pathOfUrl(build: Build, url: string): string {
  const { contextPath } = mapperSettings(build)
  const raw = `/${url.replace(/^https?:\/\/[^/]*|[?#].*|;[^/]*/gs, '')}`.replace(/\/+/g, '/')
  const path = raw.replace(/(%[\da-f]{2})+/gi, (bytes) => Buffer.from(bytes.replaceAll('%', ''), 'hex').toString())
  return `${path}/`.startsWith(`${contextPath}/`) ? path.slice(contextPath.length) || '/' : path
}
