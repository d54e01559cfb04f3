import type { ValidationAware } from '../actions/action-support.js'
import type { Context } from '../core/context.js'
import { escapeHtml } from '../html/markup.js'

const none: readonly string[] = []

/** The topmost action on the value stack that collects errors. */
function collectorOf(context: Context | undefined): ValidationAware | undefined {
  if (!context) return undefined
  const { action } = context
  return action && 'fieldErrors' in action ? (action as ValidationAware) : collectorOf(context.previous)
}

export function actionErrorsOf(context: Context): readonly string[] {
  return collectorOf(context)?.actionErrors ?? none
}

export function actionMessagesOf(context: Context): readonly string[] {
  return collectorOf(context)?.actionMessages ?? none
}

export function errorsOfField(context: Context, name: string): readonly string[] {
  return collectorOf(context)?.fieldErrors.get(name) ?? none
}

/** The errors of these fields, or of every field. */
export function errorsOfFields(context: Context, names?: readonly string[]): readonly string[] {
  if (names) return names.flatMap((name) => errorsOfField(context, name))
  return [...(collectorOf(context)?.fieldErrors.values() ?? [])].flat()
}

/** Each message, escaped, between two pieces of markup. */
export function wrapMessages(messages: readonly string[], before: string, after: string, escapes = true): string {
  let markup = ''
  for (const message of messages) markup += before + (escapes ? escapeHtml(message) : message) + after
  return markup
}
