/**
 * A request's path as it is matched: decoded, without `;` parameters or doubled slashes. There is none for a path
 * that a proxy in front could read differently: one with an encoded separator, a dot segment or a broken escape.
 */
export function cleanPath(path: string): string | undefined {
  if (!path.startsWith('/')) return undefined
  if (!/[%;\\]|\/[/.]/.test(path)) return path
  if (/%2f/i.test(path)) return undefined
  try {
    const decoded = decodeURIComponent(path.replace(/;[^/]*/g, '')).replace(/\/{2,}/g, '/')
    return /[\\\p{Cc}]|\/\.\.?(\/|$)/u.test(decoded) ? undefined : decoded
  } catch {
    return undefined
  }
}

/** A location without a leading slash is relative to the folder of the request. */
export function resolvePath(location: string, requestPath: string): string {
  const joined = location.startsWith('/') ? location : requestPath.slice(0, requestPath.lastIndexOf('/') + 1) + location
  const segments: string[] = []
  for (const segment of joined.split('/').slice(1)) {
    if (segment === '..') segments.pop()
    else if (segment !== '.') segments.push(segment)
  }
  return `/${segments.join('/')}`
}
