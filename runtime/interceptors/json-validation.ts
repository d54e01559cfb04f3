import type { ValidationAware } from '../actions/action-support.js'
import type { Context } from '../core/context.js'

const json = 'application/json;charset=UTF-8'

/** Whether a request parameter is `true`. */
export function isSwitchedOn(context: Context, parameter: string): boolean {
  return context.parameters.get(parameter)?.toLowerCase() === 'true'
}

/** `fieldPrefix` is left off the names of fields. */
export function sendErrorsAsJson(context: Context, action: ValidationAware, status: number, fieldPrefix = ''): void {
  const fields = new Map<string, string[]>()
  for (const [field, messages] of action.fieldErrors) {
    const name = field.startsWith(fieldPrefix) ? field.slice(fieldPrefix.length) : field
    fields.set(name, [...(fields.get(name) ?? []), ...messages])
  }
  const errors = action.actionErrors.length > 0 ? action.actionErrors : undefined
  const fieldErrors = fields.size > 0 ? Object.fromEntries(fields) : undefined
  context.response.statusCode = status
  context.response.render(JSON.stringify({ errors, fieldErrors }), json)
}

export function sendNoErrorsAsJson(context: Context): void {
  context.response.render('{}', json)
}

/** A script cannot see a redirect that its `fetch` follows, so it is told the target instead. */
export function sendRedirectAsJson({ response }: Context): void {
  response.statusCode = 200
  response.render(JSON.stringify({ location: response.getHeader('location') }), json)
}
