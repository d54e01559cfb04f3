import type { Implementation } from '../config/model.js'
import type { Located } from '../diagnostics/diagnostic.js'

/** From a built-in's id to the simple names that its Java class has had. */
type ClassNames = Readonly<Record<string, readonly string[]>>

export const interceptorClasses: ClassNames = {
  actionFileUpload: ['ActionFileUploadInterceptor'],
  actionMappingParams: ['ActionMappingParametersInterceptor', 'ActionMappingParametersInteceptor'],
  alias: ['AliasInterceptor'],
  annotationParameterFilter: ['AnnotationParameterFilterInterceptor'],
  annotationWorkflow: ['AnnotationWorkflowInterceptor'],
  autowiring: ['ActionAutowiringInterceptor'],
  chain: ['ChainingInterceptor'],
  checkbox: ['CheckboxInterceptor'],
  clearSession: ['ClearSessionInterceptor'],
  coep: ['CoepInterceptor'],
  component: ['ComponentInterceptor'],
  conversionError: [
    'ConversionErrorInterceptor',
    'StrutsConversionErrorInterceptor',
    'WebWorkConversionErrorInterceptor',
  ],
  cookie: ['CookieInterceptor'],
  cookieProvider: ['CookieProviderInterceptor'],
  coop: ['CoopInterceptor'],
  createSession: ['CreateSessionInterceptor'],
  csp: ['CspInterceptor'],
  datetime: ['DateTextFieldInterceptor'],
  debugging: ['DebuggingInterceptor'],
  exception: ['ExceptionMappingInterceptor'],
  execAndWait: ['ExecuteAndWaitInterceptor'],
  externalRef: ['ExternalReferencesInterceptor'],
  fetchMetadata: ['FetchMetadataInterceptor'],
  fileUpload: ['FileUploadInterceptor'],
  flash: ['FlashInterceptor'],
  httpMethod: ['HttpMethodInterceptor'],
  i18n: ['I18nInterceptor'],
  json: ['JSONInterceptor'],
  jsonValidation: ['JSONValidationInterceptor'],
  logger: ['LoggingInterceptor'],
  modelDriven: ['ModelDrivenInterceptor'],
  multiselect: ['MultiselectInterceptor'],
  noop: ['NoOpInterceptor', 'DeprecationInterceptor'],
  paramRemover: ['ParameterRemoverInterceptor'],
  params: ['ParametersInterceptor'],
  prepare: ['PrepareInterceptor'],
  profiling: ['ProfilingActivationInterceptor'],
  roles: ['RolesInterceptor'],
  scope: ['ScopeInterceptor'],
  scopedModelDriven: ['ScopedModelDrivenInterceptor'],
  servletConfig: ['ServletConfigInterceptor'],
  sessionAutowiring: ['SessionContextAutowiringInterceptor'],
  staticParams: ['StaticParametersInterceptor'],
  store: ['MessageStoreInterceptor'],
  timer: ['TimerInterceptor'],
  token: ['TokenInterceptor'],
  tokenSession: ['TokenSessionStoreInterceptor'],
  validation: ['ValidationInterceptor', 'AnnotationValidationInterceptor'],
  workflow: ['DefaultWorkflowInterceptor'],
}

export const resultClasses: ClassNames = {
  chain: ['ActionChainResult'],
  chart: ['ChartResult'],
  dispatcher: ['ServletDispatcherResult'],
  flash: ['FlashResult'],
  freemarker: ['FreemarkerResult'],
  httpheader: ['HttpHeaderResult'],
  jasper: ['JasperReportsResult'],
  json: ['JSONResult'],
  jsonActionRedirect: ['JSONActionRedirectResult'],
  plainText: ['PlainTextResult'],
  postback: ['PostbackResult'],
  redirect: ['ServletRedirectResult'],
  redirectAction: ['ServletActionRedirectResult'],
  stream: ['StreamResult'],
  tiles: ['TilesResult'],
  velocity: ['VelocityResult'],
  xslt: ['XSLTResult'],
}

const frameworkClass =
  /^(?:org\.apache\.struts2(?!\.showcase)|com\.opensymphony\.(?:xwork2?|webwork)|com\.googlecode\.jsonplugin)\.(?:\w+\.)*(\w+)$/

/** The built-in that a Struts, XWork or WebWork class name stands for; any other name is the application's class. */
export function implementationOf(className: Located, builtIns: ClassNames): Implementation {
  const simpleName = frameworkClass.exec(className.text)?.[1]
  const id = simpleName && Object.keys(builtIns).find((key) => builtIns[key]?.includes(simpleName))
  return id ? { kind: 'built-in', id } : { kind: 'class', className }
}
