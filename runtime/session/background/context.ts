import { Context } from '../../core/context.js'
import { Response } from '../../http/response.js'

/** Takes an action over from the request that made it. Its result and response are kept for a later request. */
export function backgroundContext(starter: Context): Context {
  const context = new Context(starter.exchange, starter.mapping, starter.previous)
  context.begin(starter.action as object, starter.method)
  context.parameters = starter.parameters
  context.model = starter.model
  context.texts = starter.texts
  context.response = new Response()
  context.runsResult = false
  return context
}

/** Points the `context` property of an action that has one, such as an `ActionSupport`, at another context. */
export function moveAction(from: Context, to: Context): void {
  const action = from.action as { context?: unknown }
  if (action.context === from) action.context = to
}
