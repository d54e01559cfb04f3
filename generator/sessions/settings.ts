import { type Code, type Literal, object } from '../../templates/code.js'
import { invalidSessionSetting } from '../diagnostics/catalogue/sessions.js'
import type { Build } from '../link/build.js'

const minute = 60_000

/** Stands for "never": every store can count to it. */
const century = 100 * 365 * 24 * 60 * minute

/** The runtime's `SessionOptions`, but for the classes. */
export function sessionSettings(build: Build): Record<string, Code | Literal> {
  const { constants, web } = build.config
  const minutes = constants.number('gusset.session.timeout', web.sessionTimeoutMinutes ?? 30)
  const cookieName = setting(build, 'cookieName', /^[\w!#$%&'*+.^`|~-]+$/, 'a name without spaces or separators')
  const sameSite = setting(build, 'sameSite', /^(?:lax|strict|none)$/i, 'lax, strict or none')?.toLowerCase() ?? 'lax'
  const domain = setting(build, 'cookieDomain', /^\.?[a-z\d]+(?:(?:\.|-+)[a-z\d]+)*$/i, 'a domain name')
  // Browsers drop these kinds of cookie unless they are Secure.
  const needsSecure = sameSite === 'none' || /^__(?:Secure|Host)-/i.test(cookieName ?? '')
  const secure = needsSecure || constants.flag('gusset.session.secure', false) || undefined
  return {
    cookieName: cookieName ?? 'GSESSIONID',
    cookie: object({ sameSite, domain, secure }),
    timeout: minutes > 0 ? Math.min(Math.ceil(minutes * minute), century) : century,
    maxSize: constants.number('gusset.limits.sessionSize', 1024 * 1024),
    maxCount: constants.number('gusset.limits.sessionCount', 100_000),
    maxMemory: constants.number('gusset.limits.sessionMemory', 256 * 1024 * 1024),
  }
}

function setting(build: Build, name: string, pattern: RegExp, expected: string): string | undefined {
  const constant = build.config.constants.get(`gusset.session.${name}`)
  if (!constant?.text) return undefined
  if (pattern.test(constant.text)) return constant.text
  build.report(invalidSessionSetting(constant.position, constant.name, constant.text, expected))
  return undefined
}
