import type { ValidationAware } from '../../actions/action-support.js'
import type { Context } from '../../core/context.js'
import { HttpError } from '../../http/errors.js'
import { addMessages, type Messages, messagesOf } from '../flash.js'
import { encode } from '../stored-form/encode.js'
import type { BackgroundOptions } from './options.js'

/** What another process needs to show a background action's page. */
export interface Snapshot {
  readonly fields: object
  readonly model: unknown
  readonly messages: Messages | undefined
  /** The fields that a session cannot hold, such as a stream. */
  readonly leftBehind: readonly string[]
}

export interface StoredError {
  readonly message: string
  /** The nearest of its classes that an exception mapping names. */
  readonly className: string | undefined
  readonly status: number | undefined
}

/** Takes the fields that can be stored, as far as they fit in half a session. */
export function takeSnapshot({ action, model, session }: Context, options: BackgroundOptions): Snapshot {
  const { classes, maxSize } = session.settings
  const leftBehind: string[] = []
  let room = maxSize / 2
  function fits([name, value]: [string, unknown]): boolean {
    try {
      const size = Buffer.byteLength(encode(value, name, classes))
      if (size <= room) {
        room -= size
        return true
      }
    } catch {
      // Named in the log by the process that misses it.
    }
    leftBehind.push(name)
    return false
  }
  const fields = Object.entries(action as object)
    .filter(([name]) => !options.ownFields.includes(name))
    .filter(fits)
  const hasModel = fields.some(([, value]) => value === model) || fits(['model', model])
  return {
    fields: Object.fromEntries(fields),
    model: hasModel ? model : undefined,
    messages: options.hasMessages ? messagesOf(action as ValidationAware) : undefined,
    leftBehind,
  }
}

/** Makes this request's own action stand in for the one that ran elsewhere. */
export function applySnapshot(context: Context, { fields, model, messages }: Snapshot): void {
  const action = Object.assign(context.action as ValidationAware, fields)
  context.model = model ?? context.model
  if (!messages) return
  action.actionErrors.length = 0
  action.actionMessages.length = 0
  action.fieldErrors.clear()
  addMessages(action, messages)
}

export function storeError(error: unknown, { errorClasses = [] }: BackgroundOptions): StoredError {
  let className: string | undefined
  let link = error instanceof Error ? error : null
  for (; link && className === undefined; link = Object.getPrototypeOf(link)) {
    className = errorClasses.find(({ prototype }) => prototype === link)?.name
  }
  const message = error instanceof Error ? error.message : 'The action threw something that is not an Error.'
  return { message, className, status: error instanceof HttpError ? error.status : undefined }
}

export function reviveError({ message, className, status }: StoredError, options: BackgroundOptions): Error {
  const error = status === undefined ? new Error(message) : new HttpError(status, message)
  const known = options.errorClasses?.find(({ name }) => name === className)
  return known && !Object.prototype.isPrototypeOf.call(known.prototype, error)
    ? Object.setPrototypeOf(error, known.prototype)
    : error
}
