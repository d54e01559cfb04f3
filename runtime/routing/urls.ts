import type { Context } from '../core/context.js'
import { percentEncode } from '../http/response.js'

/** As a form would send it: a space is `+`. */
export function encodeQueryText(text: string): string {
  return text.replace(/[^\w.* -]+/g, percentEncode).replaceAll(' ', '+')
}

/** Slashes stay; nothing else can end the path or start a scheme. */
export function encodePathText(text: string): string {
  return text.replace(/[^\w.*!~/-]+/g, percentEncode)
}

/** Two leading slashes would name another host. */
export function onThisHost(path: string): string {
  return path.replace(/^[/\\]+/, '/')
}

/** The URL of an action, with the context path and the extension of the current request. */
export function actionUrl(context: Context, name: string, namespace = context.namespace, method?: string): string {
  const { contextPath, application } = context.exchange
  const { table, pathOf } = application.definition
  const ownPath = pathOf?.(context, { namespace, name, method })
  if (ownPath !== undefined) return onThisHost(`${contextPath}/${ownPath.replace(/^\//, '')}`)

  const extension = context.mapping.extension || table.extensions[0]
  const bang = method && table.dynamicMethods && !name.includes('!') ? `!${method}` : ''
  const suffix = extension && !name.endsWith(`.${extension}`) ? `.${extension}` : ''
  return contextPath + encodePathText(`/${namespace}/${name}${bang}${suffix}`.replace(/\/{2,}/g, '/'))
}

/** Adds parameters to a URL, before its fragment. In HTML the separator is `&amp;`. */
export function withQuery(url: string, entries: Iterable<readonly [string, string]>, separator = '&'): string {
  let query = ''
  for (const [name, value] of entries)
    query += `${query && separator}${encodeQueryText(name)}=${encodeQueryText(value)}`
  if (!query) return url
  const hash = url.includes('#') ? url.indexOf('#') : url.length
  const head = url.slice(0, hash)
  return `${head}${head.includes('?') ? separator : '?'}${query}${url.slice(hash)}`
}
