import type { ActionInvocation, Interceptor } from 'gusset'
import type { Hello } from './Hello.js'

export class Count implements Interceptor {
  async intercept(invocation: ActionInvocation): Promise<string> {
    const action = invocation.action as Hello
    action.layers++
    return await invocation.invoke()
  }
}
