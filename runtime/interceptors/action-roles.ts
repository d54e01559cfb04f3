import type { ActionContext } from '../core/action-context.js'
import type { Pending } from '../core/pending.js'
import type { Parameters } from '../http/parameters.js'
import type { ActionRequest } from '../http/request.js'
import type { ActionResponse } from '../http/response.js'
import type { Session } from '../session/definition.js'

/**
 * The `prepare` interceptor calls `prepareSave()` for the method `save`, if there is one, and then `prepare()`.
 * @example async prepare() { this.countries = await this.atlas.countries() }
 */
export interface Preparable {
  prepare(context: ActionContext): Pending<void>
}

/**
 * The `modelDriven` interceptor puts the model above the action, so parameters, rules and views name its fields directly.
 * @example getModel() { return this.order }
 */
export interface ModelDriven<Model> {
  getModel(): Model | null | undefined
}

/** The `validation` interceptor calls `validate()` on any action that collects errors, so declaring this is optional. */
export interface Validateable {
  validate(context: ActionContext): Pending<void>
}

/** The `chain` interceptor copies nothing from this action to the next. */
// biome-ignore lint/suspicious/noEmptyInterface: only the generator looks for it
export interface Unchainable {}

/**
 * The `servletConfig` interceptor hands over the HTTP session. Write either method; `setSession` is the older name.
 * @example withSession(session: Session) { this.session = session }
 */
export interface SessionAware {
  withSession?(session: Session): void
  setSession?(session: Session): void
}

/** `servletConfig` hands over the application scope. */
export interface ApplicationAware {
  withApplication?(application: Map<string, unknown>): void
  setApplication?(application: Map<string, unknown>): void
}

/** `servletConfig` hands over the request scope. */
export interface RequestAware {
  withRequest?(attributes: Map<string, unknown>): void
  setRequest?(attributes: Map<string, unknown>): void
}

/** `servletConfig` hands over the request's parameters. */
export interface ParametersAware {
  withParameters?(parameters: Parameters): void
  setParameters?(parameters: Parameters): void
}

/** The name that `ParametersAware` had in WebWork and early Struts. */
export interface ParameterAware extends ParametersAware {}

/** `servletConfig` hands over the HTTP request. */
export interface ServletRequestAware {
  withServletRequest?(request: ActionRequest): void
  setServletRequest?(request: ActionRequest): void
}

/** `servletConfig` hands over the HTTP response. */
export interface ServletResponseAware {
  withServletResponse?(response: ActionResponse): void
  setServletResponse?(response: ActionResponse): void
}

/** The `httpMethod` interceptor hands over the request's method, and asks which result answers a wrong one. */
export interface HttpMethodAware {
  setMethod(method: string): void
  getBadRequestResultName?(): string | null | undefined
}

/** Names the result that `workflow` gives in place of `input`. */
export interface ValidationWorkflowAware {
  getInputResultName(): string
}

/** Is told that `workflow` found errors, and has the last word on the result. */
export interface ValidationErrorAware {
  actionErrorOccurred(resultName: string): Pending<string>
}
