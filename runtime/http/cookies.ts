// The `cookie` package is CommonJS, so all of it would be in every bundle: an eighth of a small application.

export interface CookieOptions {
  readonly path?: string
  readonly domain?: string
  /** In seconds; 0 removes the cookie. */
  readonly maxAge?: number
  readonly httpOnly?: boolean
  readonly secure?: boolean
  readonly sameSite?: 'strict' | 'lax' | 'none'
}

/** Of two cookies with one name, browsers send the more specific first, so that one counts. */
export function parseCookies(header = ''): Map<string, string> {
  const cookies = new Map<string, string>()
  for (const pair of header.split(';')) {
    const equals = pair.indexOf('=')
    const name = pair.slice(0, equals).trim()
    if (equals < 0 || cookies.has(name)) continue
    const value = pair.slice(equals + 1).trim()
    try {
      cookies.set(name, decodeURIComponent(value))
    } catch {
      // Another program on this host may set cookies that are not percent-encoded.
      cookies.set(name, value)
    }
  }
  return cookies
}

/** The value of a Set-Cookie header. Throws if any part could be read as a further attribute. */
export function formatCookie(name: string, value: string, options: CookieOptions = {}): string {
  const { maxAge, domain, path = '/', httpOnly, secure, sameSite } = options
  const attribute = (label: string, given: string | number | undefined, form: RegExp): string => {
    if (given === undefined || given === '') return ''
    if (form.test(`${given}`)) return `; ${label}=${given}`
    throw new TypeError(`A cookie's ${label} cannot be "${given}".`)
  }
  if (!/^[!-:<>-~]+$/.test(name)) throw new TypeError(`A cookie's name cannot be "${name}".`)
  return (
    `${name}=${encodeURIComponent(value)}` +
    attribute('Max-Age', maxAge, /^-?\d+$/) +
    attribute('Domain', domain, /^[\w.-]+$/) +
    attribute('Path', path, /^[ -:=-~]+$/) +
    (httpOnly ? '; HttpOnly' : '') +
    (secure ? '; Secure' : '') +
    attribute('SameSite', sameSite && sameSite.charAt(0).toUpperCase() + sameSite.slice(1), /^(Strict|Lax|None)$/)
  )
}
