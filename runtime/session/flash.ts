import type { ValidationAware } from '../actions/action-support.js'
import type { Context } from '../core/context.js'

/** An action's errors and messages, as data. */
export interface Messages {
  readonly actionErrors?: readonly string[]
  readonly actionMessages?: readonly string[]
  readonly fieldErrors?: ReadonlyMap<string, readonly string[]>
}

export const messagesOf = ({ actionErrors, actionMessages, fieldErrors }: ValidationAware): Messages => ({
  actionErrors,
  actionMessages,
  fieldErrors,
})

export function addMessages(action: ValidationAware, messages: Messages): void {
  for (const message of messages.actionErrors ?? []) action.addActionError(message)
  for (const message of messages.actionMessages ?? []) action.addActionMessage(message)
  for (const [field, errors] of messages.fieldErrors ?? [])
    for (const error of errors) action.addFieldError(field, error)
}

// Struts' keys, which some views read.
const actionErrorsKey = '__MessageStoreInterceptor_ActionErrors_SessionKey'
const actionMessagesKey = '__MessageStoreInterceptor_ActionMessages_SessionKey'
const fieldErrorsKey = '__MessageStoreInterceptor_FieldErrors_SessionKey'

/** Keeps the action's messages for a later request, in place of earlier ones. Having none starts no session. */
export function storeMessages({ session, action }: Context): void {
  const { actionErrors, actionMessages, fieldErrors } = action as ValidationAware
  session.set(actionErrorsKey, actionErrors.length > 0 ? [...actionErrors] : undefined)
  session.set(actionMessagesKey, actionMessages.length > 0 ? [...actionMessages] : undefined)
  session.set(fieldErrorsKey, fieldErrors.size > 0 ? new Map(fieldErrors) : undefined)
}

export function retrieveMessages({ session, action }: Context): void {
  function take<Value>(key: string): Value | undefined {
    const value = session.get(key) as Value | undefined
    if (value !== undefined) session.delete(key)
    return value
  }
  addMessages(action as ValidationAware, {
    actionErrors: take(actionErrorsKey),
    actionMessages: take(actionMessagesKey),
    fieldErrors: take(fieldErrorsKey),
  })
}
