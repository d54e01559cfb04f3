import type { ActionInvocation, Interceptor } from 'gusset'

export class Audit implements Interceptor {
  label = ''

  async intercept(invocation: ActionInvocation) {
    const code = await invocation.invoke()
    invocation.context.response.setHeader('x-audit', `${this.label}:${code}`)
    return code
  }
}
