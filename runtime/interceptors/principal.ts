import type { ActionContext } from '../core/action-context.js'
import type { Pending } from '../core/pending.js'

/** Whoever sent a request. */
export interface Principal {
  readonly name: string
  readonly roles: readonly string[]
}

/**
 * Says who sent a request, as a servlet container would. Name the class in the constant `gusset.principalProvider`.
 * @example
 * class SignedInUser implements PrincipalProvider {
 *   principalOf(context: ActionContext) {
 *     return context.session.get('user')
 *   }
 * }
 */
export interface PrincipalProvider {
  principalOf(context: ActionContext): Pending<Principal | null | undefined>
}

/** The sender of a request, who may be nobody. */
export interface PrincipalProxy {
  isUserInRole(role: string): boolean
  getUserPrincipal(): Principal | undefined
  getRemoteUser(): string | undefined
  isRequestSecure(): boolean
}

/** `servletConfig` hands over what the application's `PrincipalProvider` knows. */
export interface PrincipalAware {
  withPrincipalProxy?(principal: PrincipalProxy): void
  setPrincipalProxy?(principal: PrincipalProxy): void
}

export function principalProxy(context: ActionContext, principal: Principal | null | undefined): PrincipalProxy {
  return {
    isUserInRole: (role) => hasAnyRole(principal, [role]),
    getUserPrincipal: () => principal ?? undefined,
    getRemoteUser: () => principal?.name,
    isRequestSecure: () => context.request.isSecure,
  }
}

export function hasAnyRole(principal: Principal | null | undefined, roles: readonly string[]): boolean {
  return principal?.roles.some((role) => roles.includes(role)) ?? false
}
