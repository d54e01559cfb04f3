import type { ClassFacts } from '../../classes/facts.js'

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
  const subject = property.charAt(0).toUpperCase() + property.slice(1)
  if (subject === 'Method') return roles.has('HttpMethodAware')
  return Object.entries(awareRoles).some(([role, given]) => given === subject && roles.has(role))
}
