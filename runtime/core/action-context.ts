import type { Parameters } from '../http/parameters.js'
import type { ActionRequest } from '../http/request.js'
import type { ActionResponse } from '../http/response.js'
import type { Session } from '../session/definition.js'
import type { Locale } from '../text/definition.js'
import { currentContext } from './ambient.js'
import type { Logger } from './logger.js'

/** Told the result code before the result runs. It may set `invocation.resultCode` to another. */
export type PreResultListener = (invocation: { resultCode: string | undefined }, resultCode: string) => void

/** Everything that one run of an action can see. */
export interface ActionContext {
  readonly request: ActionRequest
  readonly response: ActionResponse
  readonly parameters: Parameters
  /** The HTTP session. None is created until something is put in it. */
  readonly session: Session
  /** The request scope: `#request` in a view. */
  readonly attributes: Map<string, unknown>
  /** The application scope, which lives in this process: `#application` in a view. */
  readonly application: Map<string, unknown>
  locale: Locale
  readonly namespace: string
  /** As requested, so `item_edit` for the action `item_*`. */
  readonly actionName: string
  readonly method: string
  /** What an exception mapping caught. */
  readonly exception: unknown
  /** Random, or a trusted proxy's `X-Request-Id`. */
  readonly requestId: string
  /** The application's logger, adding `requestId` to every entry. */
  readonly log: Logger
  addPreResultListener(listener: PreResultListener): void
}

export const ActionContext = {
  /**
   * The context of the action that is running, from anywhere below it.
   * @example ActionContext.current().session.get('user')
   */
  current: currentContext as () => ActionContext,
}
