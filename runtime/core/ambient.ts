import { AsyncLocalStorage } from 'node:async_hooks'
import type { Context } from './context.js'

// Costs nothing until its first `run`, which only applications that use `ActionContext.current()` make.
const storage = /* @__PURE__ */ new AsyncLocalStorage<Context>()

export function withAmbientContext<T>(context: Context, run: (context: Context) => T): T {
  return storage.run(context, run, context)
}

export function currentContext(): Context {
  const context = storage.getStore()
  if (context) return context
  throw new Error(
    'ActionContext.current() was called outside a request. If there is one, set the constant gusset.ambientContext to true.',
  )
}
