import type { ActionContext } from '../core/action-context.js'
import type { Context } from '../core/context.js'
import type { Pending } from '../core/pending.js'
import type { Locale } from '../text/definition.js'
import { findText, textOrKey } from '../text/find.js'
import type { Outcome } from './result.js'

/** An action that collects errors and messages. The `workflow` interceptor answers `input` if it has errors. */
export interface ValidationAware {
  readonly actionErrors: string[]
  readonly actionMessages: string[]
  readonly fieldErrors: Map<string, string[]>
  addActionError(message: string): void
  addActionMessage(message: string): void
  addFieldError(field: string, message: string): void
  hasErrors(): boolean
}

type Notes = Pick<ValidationAware, 'actionErrors' | 'actionMessages' | 'fieldErrors'>

const noNotes = (): Notes => ({ actionErrors: [], actionMessages: [], fieldErrors: new Map() })

/**
 * A base class with errors, messages and the context. No action has to extend it. For the method `input` the build
 * answers `input` unless the class has its own; it is not declared here, so that a field may have the name.
 */
export class ActionSupport implements ValidationAware {
  /** Set before the first interceptor runs, so not yet in the constructor. */
  declare context: ActionContext
  /** One field for all three, since V8 defines a field slowly once it has seen hundreds of subclasses. */
  #notes: Notes | undefined

  execute(_context?: ActionContext): Pending<Outcome> {
    return 'success'
  }

  /** Override it to add errors before the action's method runs. It may be async. */
  validate(_context?: ActionContext): unknown {
    return undefined
  }

  /** The request's locale. */
  get locale(): Locale {
    return this.context.locale
  }

  /**
   * A message from the bundles that this class sees. If none has the key: the default text, else the key.
   * @example this.getText('cart.items', [count])
   */
  getText(key: string, args?: readonly unknown[]): string
  getText(key: string, defaultText: string, args?: readonly unknown[]): string
  getText(key: string, second?: string | readonly unknown[], args?: readonly unknown[]): string {
    const context = this.context as Context
    return typeof second === 'string' ? textOrKey(context, key, args, second) : textOrKey(context, key, second)
  }

  /** Whether any of those bundles has the key. */
  hasKey(key: string): boolean {
    return findText(this.context as Context, key) !== undefined
  }

  get actionErrors(): string[] {
    this.#notes ??= noNotes()
    return this.#notes.actionErrors
  }

  get actionMessages(): string[] {
    this.#notes ??= noNotes()
    return this.#notes.actionMessages
  }

  get fieldErrors(): Map<string, string[]> {
    this.#notes ??= noNotes()
    return this.#notes.fieldErrors
  }

  addActionError(message: string): void {
    this.actionErrors.push(message)
  }

  addActionMessage(message: string): void {
    this.actionMessages.push(message)
  }

  addFieldError(field: string, message: string): void {
    const messages = this.fieldErrors.get(field)
    if (messages) messages.push(message)
    else this.fieldErrors.set(field, [message])
  }

  hasActionErrors(): boolean {
    return Boolean(this.#notes?.actionErrors.length)
  }

  hasActionMessages(): boolean {
    return Boolean(this.#notes?.actionMessages.length)
  }

  hasFieldErrors(): boolean {
    return Boolean(this.#notes?.fieldErrors.size)
  }

  hasErrors(): boolean {
    return this.hasActionErrors() || this.hasFieldErrors()
  }

  clearErrorsAndMessages(): void {
    this.#notes = undefined
  }
}
