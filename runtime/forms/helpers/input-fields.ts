import { rejectedInput } from '../../binding/rejected.js'
import type { ActionContext } from '../../core/action-context.js'
import type { Context } from '../../core/context.js'
import { escapeHtml, Markup } from '../../html/markup.js'
import { textareaContent } from '../controls.js'
import { tokenFields } from '../token.js'
import { type FieldOptions, labelled, marker, partsOf } from './field.js'

type FieldValue = string | number | bigint | Date | null | undefined

/**
 * An `<input>` with its label, hint and errors. If the parameter did not convert, it shows what was typed.
 * @example inputField(context, { name: 'email', label: 'Email', type: 'email', value: action.email })
 */
export function inputField(
  context: ActionContext,
  options: FieldOptions & { readonly type?: string | undefined; readonly value?: FieldValue },
): Markup {
  const { type = 'text' } = options
  const hasValue = type !== 'password' && type !== 'file'
  const value = hasValue ? ` value="${escapeHtml(shownText(context, options.name, options.value, type))}"` : ''
  return labelled(partsOf(context, options), 'input', ` type="${escapeHtml(type)}"${value}>`)
}

/**
 * A `<textarea>` with its label, hint and errors.
 * @example textareaField(context, { name: 'bio', label: 'About you', value: action.bio, attributes: { rows: 5 } })
 */
export function textareaField(
  context: ActionContext,
  options: FieldOptions & { readonly value?: string | null | undefined },
): Markup {
  const text = textareaContent(shownText(context, options.name, options.value, 'text'))
  return labelled(partsOf(context, options), 'textarea', `>${text}</textarea>`)
}

/**
 * A checkbox for a boolean parameter, which becomes `false` if the box is left empty.
 * @example checkboxField(context, { name: 'subscribed', label: 'Send me news', value: action.subscribed })
 */
export function checkboxField(
  context: ActionContext,
  options: FieldOptions & { readonly value?: boolean | null | undefined },
): Markup {
  const { id, label, hint, errors, cssClass, description, attributes } = partsOf(context, options)
  const box = `<input id="${id}"${attributes}${description} type="checkbox" value="true"${options.value ? ' checked' : ''}>`
  const caption = `<label for="${id}">${label}</label>`
  return new Markup(`<div${cssClass}>${box}${marker('__checkbox_', options)} ${caption}${hint}${errors}</div>`)
}

/**
 * The hidden fields that the `token` and `tokenSession` interceptors ask for.
 * @example html`<form method="post">${tokenField(context)}<button>Pay</button></form>`
 */
export function tokenField(context: ActionContext, name = 'token'): Markup {
  return new Markup(tokenFields(context as Context, name))
}

function shownText(context: ActionContext, name: string, value: FieldValue, type: string): string {
  const typed = rejectedInput(context as Context, name)
  if (typed !== undefined) return typed
  return value instanceof Date ? dateText(value, type) : String(value ?? '')
}

/** As the input of that type wants it, in the server's time zone. */
function dateText(date: Date, type: string): string {
  if (Number.isNaN(date.getTime())) return ''
  const local = new Date(date.getTime() - date.getTimezoneOffset() * 60_000).toISOString()
  if (type === 'date') return local.slice(0, 10)
  return type === 'datetime-local' ? local.slice(0, 19) : date.toISOString()
}
