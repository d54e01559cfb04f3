import { AbstractInterceptor, type ActionInvocation } from 'gusset'
import { trace } from './trace.js'

export class Listening extends AbstractInterceptor {
  id = '?'
  switchTo: string | null = null

  intercept(invocation: ActionInvocation): Promise<string> {
    invocation.addPreResultListener((running, resultCode) => {
      trace(invocation.context, `${this.id}:pre=${resultCode}`)
      if (this.switchTo !== null) running.resultCode = this.switchTo
    })
    return invocation.invoke()
  }
}
