import type { ActionContext } from '../../core/action-context.js'
import type { Context } from '../../core/context.js'
import { Markup } from '../../html/markup.js'
import { actionErrorsOf, actionMessagesOf, errorsOfFields, wrapMessages } from '../feedback.js'

/**
 * The action's errors as an alert, or nothing. With `fields`, those of its fields follow.
 * @example html`${errorSummary(context)}<form method="post">...</form>`
 */
export function errorSummary(context: ActionContext, { fields = false }: { readonly fields?: boolean } = {}): Markup {
  const errors = [...actionErrorsOf(context as Context), ...(fields ? errorsOfFields(context as Context) : [])]
  return box('class="error-summary" role="alert"', errors)
}

/**
 * What the action gave to `addActionMessage`, or nothing.
 * @example html`<main>${statusMessages(context)}${content}</main>`
 */
export function statusMessages(context: ActionContext): Markup {
  return box('class="status-messages" role="status"', actionMessagesOf(context as Context))
}

function box(attributes: string, messages: readonly string[]): Markup {
  const items = wrapMessages(messages, '<li>', '</li>')
  return new Markup(items && `<div ${attributes}><ul>${items}</ul></div>`)
}
