// What an application imports from 'gusset'. Every name here is kept for good.

export { ActionSupport, type ValidationAware } from './actions/action-support.js'
export {
  AbstractInterceptor,
  type Interceptor,
  MethodFilterInterceptor,
  type WithLazyParams,
} from './actions/interceptor.js'
export type { Decimal, Int, LocalDate, Long, Param } from './actions/param.js'
export { Autowired, Component, type ComponentOptions, PostConstruct, PreDestroy, Value } from './beans/marks.js'
export type { BeanClass, ObjectFactory } from './beans/object-factory.js'
export type { CookiesAware, NoParameters, ParameterNameAware, ParameterValueAware } from './binding/roles.js'
export type { TypeConverter } from './binding/values/converters.js'
export {
  Action,
  AllowedMethods,
  DefaultInterceptorRef,
  ExceptionMapping,
  InterceptorRef,
  Namespace,
  ParentPackage,
  Result,
  ResultPath,
} from './convention/marks.js'
export type { ResultOptions } from './convention/options.js'
export {
  type ActionOptions,
  type ConfigBuilder,
  defineConfig,
  type PackageBuilder,
  type PackageOptions,
} from './convention/provider.js'
export { ActionContext, type PreResultListener } from './core/action-context.js'
export type { ActionInvocation } from './core/invocation.js'
export type { Logger } from './core/logger.js'
export { type Choice, choiceField, selectField } from './forms/helpers/choice-fields.js'
export type { FieldOptions } from './forms/helpers/field.js'
export { checkboxField, inputField, textareaField, tokenField } from './forms/helpers/input-fields.js'
export { errorSummary, statusMessages } from './forms/helpers/messages.js'
export { urlFor } from './forms/helpers/url.js'
export type { Markup } from './html/markup.js'
export { type HtmlContent, html, trustedHtml } from './html/template.js'
export type { CookieOptions } from './http/cookies.js'
export { HttpError } from './http/errors.js'
export type { Parameters } from './http/parameters.js'
export type { ActionRequest } from './http/request.js'
export type { ActionResponse } from './http/response.js'
export type * from './interceptors/action-roles.js'
export { type CspSettings, type CspSettingsAware, cspNonce } from './interceptors/content-policy.js'
export {
  After,
  AllowedHttpMethod,
  Before,
  BeforeResult,
  HttpDelete,
  HttpGet,
  HttpGetOrPost,
  HttpPost,
  HttpPut,
  InputConfig,
} from './interceptors/marks.js'
export type { Principal, PrincipalAware, PrincipalProvider, PrincipalProxy } from './interceptors/principal.js'
export { Json } from './json/mark.js'
export { NotPortedError } from './migration/not-ported.js'
export { Remote } from './remote/mark.js'
export type {
  ActionEventListener,
  ActionMapper,
  ActionMapping,
  DispatcherListener,
  UnknownHandler,
} from './routing/extensions.js'
export type { Session, SessionData } from './session/definition.js'
export type { Cookie, CookieProvider, ScopedModelDriven } from './session/roles.js'
export type { SessionStore } from './session/store.js'
export type { Locale } from './text/definition.js'
export { localeOf } from './text/locales.js'
export { textFor } from './text/text-for.js'
export type { UploadedFile, UploadedFilesAware } from './uploads/uploaded-file.js'
export { SkipValidation } from './validation/marks.js'
export type { Validator } from './validation/validator.js'
