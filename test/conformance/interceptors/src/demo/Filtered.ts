import { type ActionInvocation, MethodFilterInterceptor } from 'gusset'
import { trace } from './trace.js'

export class Filtered extends MethodFilterInterceptor {
  protected doIntercept(invocation: ActionInvocation): Promise<string> {
    trace(invocation.context, 'filtered')
    return invocation.invoke()
  }
}
