import type { ActionContext, PreResultListener } from './action-context.js'
import type { Context } from './context.js'
import type { Pending } from './pending.js'

/** An interceptor's view of the run that it surrounds. */
export interface ActionInvocation {
  readonly context: ActionContext
  readonly action: object
  /** Known once the action, or an inner interceptor, has given one. */
  resultCode: string | undefined
  /** Whether the result has run. */
  readonly executed: boolean
  /** Runs the inner interceptors, the action and its result, and gives the result code. Call it at most once. */
  invoke(): Promise<string>
  addPreResultListener(listener: PreResultListener): void
}

export class Invocation<Action extends object> implements ActionInvocation {
  #rest: ((context: Context, action: Action) => Pending<string>) | undefined

  constructor(
    readonly context: Context,
    readonly action: Action,
    rest: (context: Context, action: Action) => Pending<string>,
  ) {
    this.#rest = rest
  }

  get resultCode(): string | undefined {
    return this.context.resultCode
  }

  set resultCode(code: string | undefined) {
    this.context.resultCode = code
  }

  get executed(): boolean {
    return this.context.executed
  }

  invoke(): Promise<string> {
    const rest = this.#rest
    this.#rest = undefined
    try {
      if (!rest) throw new Error('An interceptor called invoke() twice. The action has run already.')
      return Promise.resolve(rest(this.context, this.action))
    } catch (error) {
      return Promise.reject(error)
    }
  }

  addPreResultListener(listener: PreResultListener): void {
    this.context.addPreResultListener(listener)
  }
}
