export { ActionSupport, type ValidationAware } from './actions/action-support.js'
export {
  AbstractInterceptor,
  type Interceptor,
  MethodFilterInterceptor,
  type WithLazyParams,
} from './actions/interceptor.js'
export type { Decimal, Int, LocalDate, Long, Param } from './actions/param.js'
export * from './beans/public.js'
export * from './binding/public.js'
export * from './convention/public.js'
export { ActionContext, type PreResultListener } from './core/action-context.js'
export type { ActionInvocation } from './core/invocation.js'
export type { Logger } from './core/logger.js'
export * from './forms/public.js'
export type { CookieOptions } from './http/cookies.js'
export { HttpError } from './http/errors.js'
export type { Parameters } from './http/parameters.js'
export type { ActionRequest } from './http/request.js'
export type { ActionResponse } from './http/response.js'
export * from './interceptors/public.js'
export * from './migration/public.js'
export { Remote } from './remote/mark.js'
export type {
  ActionEventListener,
  ActionMapper,
  ActionMapping,
  DispatcherListener,
  UnknownHandler,
} from './routing/extensions.js'
export * from './session/public.js'
export * from './text/public.js'
export * from './validation/public.js'
export * from './views/public.js'
