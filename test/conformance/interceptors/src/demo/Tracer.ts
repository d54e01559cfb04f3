import { AbstractInterceptor, type ActionInvocation } from 'gusset'
import { trace } from './trace.js'

export class Tracer extends AbstractInterceptor {
  id = '?'
  stopWith: string | null = null
  replaceWith: string | null = null

  async intercept(invocation: ActionInvocation): Promise<string> {
    const { context } = invocation
    trace(context, `${this.id}:in`)
    if (this.stopWith !== null) return this.stopWith
    try {
      const resultCode = await invocation.invoke()
      trace(context, `${this.id}:out=${resultCode}`)
      return this.replaceWith ?? resultCode
    } catch (error) {
      trace(context, `${this.id}:threw`)
      throw error
    }
  }
}
