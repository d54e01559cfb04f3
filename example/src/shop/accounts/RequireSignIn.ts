import { type ActionContext, type ActionInvocation, HttpError, type Interceptor } from 'gusset'
import type { User } from './Accounts.js'

declare module 'gusset' {
  interface SessionData {
    user: User
    /** Where a visitor was going when we asked them to sign in. */
    destination: string
  }
}

export class RequireSignIn implements Interceptor {
  async intercept(invocation: ActionInvocation): Promise<string> {
    const { session, request, namespace, actionName } = invocation.context
    if (session.has('user')) return invocation.invoke()

    if (request.method === 'GET') session.set('destination', `${namespace}/${actionName}${request.url.search}`)
    return 'login'
  }
}

/** For the actions behind the interceptor. */
export function currentUser({ session }: ActionContext): User {
  const user = session.get('user')
  if (!user) throw new HttpError(403, 'This action needs the requireSignIn interceptor')
  return user
}
