import type { ClassFacts } from '../../classes/facts.js'
import { capitalised } from '../../shared/strings.js'

/** What each `*Aware` interface hands over: `Session` stands for `withSession` and `setSession`. */
export const awareRoles = {
  ServletRequestAware: 'ServletRequest',
  ServletResponseAware: 'ServletResponse',
  ParametersAware: 'Parameters',
  ApplicationAware: 'Application',
  SessionAware: 'Session',
  RequestAware: 'Request',
  PrincipalAware: 'PrincipalProxy',
} as const

export type AwareRole = keyof typeof awareRoles

/** Whether an interceptor sets this property, in which case neither a request nor an earlier action may. */
export function isInjectedByRole({ roles }: ClassFacts, property: string): boolean {
  const subject = capitalised(property)
  if (subject === 'Method') return roles.has('HttpMethodAware')
  return Object.entries(awareRoles).some(([role, given]) => given === subject && roles.has(role))
}
