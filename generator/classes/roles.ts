import { capitalised } from '../shared/strings.js'
import type { ClassFacts, MethodFact, TypeFact } from './facts.js'

export function isContext(type: TypeFact): boolean {
  return type.kind === 'object' && type.shape.origin === 'gusset' && type.shape.name === 'ActionContext'
}

/** A method that counts only on a class which declares the interface that it belongs to. */
export function roleMethod(facts: ClassFacts, role: string, name: string): MethodFact | undefined {
  return facts.roles.has(role) ? facts.shape.methods.get(name) : undefined
}

/** Whether the class is `ValidationAware`, by declaration or by having the methods. */
export function collectsErrors({ shape }: ClassFacts): boolean {
  return ['addActionError', 'addFieldError', 'hasErrors'].every((name) => shape.methods.has(name))
}

export function modelGetter(facts: ClassFacts): MethodFact | undefined {
  return roleMethod(facts, 'ModelDriven', 'getModel') ?? roleMethod(facts, 'ScopedModelDriven', 'getModel')
}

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

const rolesBySubject = new Map<string, string>(Object.entries(awareRoles).map(([role, subject]) => [subject, role]))

/** Whether an interceptor sets this property, in which case neither a request nor an earlier action may. */
export function isInjectedByRole({ roles }: ClassFacts, property: string): boolean {
  const subject = capitalised(property)
  if (subject === 'Method') return roles.has('HttpMethodAware')
  const role = rolesBySubject.get(subject)
  return role !== undefined && roles.has(role)
}
