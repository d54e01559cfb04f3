/** Struts' constants that have no effect here, without `struts.`, by the reason. A final `*` stands for a family. */
const byReason: Readonly<Record<string, string>> = {
  'files are read once, by the build, and "gusset dev" rebuilds when they change': `
    configuration.xml.reload i18n.reload convention.classes.reload class.reloading.*
    objectFactory.spring.class.reloading.* fileManager fileManagerFactory`,

  'expressions are compiled by the build, so there is no reflection to guard or to cache': `
    allowlist.* devMode.excluded* excludedClasses excludedPackage* disallowDefaultPackageAccess disallowProxy*
    ognl.allowStaticFieldAccess ognl.allowStaticMethodAccess ognl.beanInfoCache* ognl.disallowCustomOgnlMap
    ognl.enableEvalExpression ognl.enableOGNLEvalExpression ognl.enableExpressionCache ognl.excludedNodeTypes
    ognl.expressionCache* ognl.expressionMaxLength ognl.logMissingProperties ognl.valueStackFallbackToContext ognlGuard
    el.throwExceptionOnFailure disableRequestAttributeValueStackLookup proxy.* proxyService securityMemberAccess
    i18n.cacheMaxSize i18n.cacheType json.result.excludeProxyProperties`,

  'it selects or tunes a Java class inside Struts': `
    acceptedPatterns.checker excludedPatterns.checker notExcludedAcceptedPatterns.checker actionProxyFactory
    actionValidatorManager compoundRootAccessor configuration contentTypeMatcher continuations.package converter.*
    date.formatter dispatcher.errorHandler dispatcher.parametersWorkaround executor.provider expression.parser
    json.reader json.writer localeProvider localeProviderFactory localizedTextProvider methodAccessor
    multipart.bufferSize multipart.handler objectFactory.actionFactory objectFactory.classloader
    objectFactory.converterFactory objectFactory.delegate objectFactory.interceptorFactory objectFactory.resultFactory
    objectFactory.unknownHandlerFactory objectFactory.validatorFactory objectFactory.spring.autoWire.alwaysRespect
    objectFactory.spring.enableAopSupport objectFactory.spring.useClassCache objectTypeDeterminer parameterAllowlister
    parameterAuthorizer reflectionContextFactory reflectionProvider staticContentLoader textProvider textProviderFactory
    unknownHandlerManager url.decoder url.encoder url.queryStringBuilder url.queryStringParser urlRenderer
    valueStackFactory view.urlHelper xworkConverter xworkTextProvider convention.actionConfigBuilder
    convention.actionNameBuilder convention.conventionsService convention.interceptorMapBuilder
    convention.resultMapBuilder convention.action.eagerLoading convention.action.fileProtocols
    convention.action.includeJars convention.exclude.parentClassLoader`,

  'views and tags are compiled by the build, with no template engine behind them': `
    freemarker.* javatemplates.* ui.templateSuffix ui.theme.expansion.token tag.altSyntax
    tag.includetag.useResponseEncoding tag.compress.*`,

  'it belongs to a plugin that Gusset does not have': `
    beanValidation.* codebehind.* jasperReport7.* portlet.* rest.* velocity.* webjars.* xslt.*
    mapper.deleteMethodName mapper.editMethodName mapper.getMethodName mapper.indexMethodName mapper.newMethodName
    mapper.optionsMethodName mapper.postContinueMethodName mapper.postMethodName mapper.putContinueMethodName
    mapper.putMethodName`,

  'Gusset has one behaviour here, which cannot be changed': `
    allowed.action.names allowed.method.names allowed.namespace.names default.action.name default.method.name
    default.namespace.name convention.enable.smi.inheritance csp.nonceSource csp.nonce.* csp.report.maxSize
    handle.exception locale.validateRequestLocale mapper.action.prefix.crossNamespaces
    mapper.composite mapper.prefixMapping matcher.appendNamedParameters multipart.maxSizeOfFiles
    multipart.validationRegex serve.static.browserCache strictMethodInvocation.methodRegex
    ui.escapeHtmlBody url.http.port url.https.port`,
}

export const ignoredConstants: ReadonlyMap<string, string> = new Map(
  Object.entries(byReason).flatMap(([reason, names]) =>
    names
      .trim()
      .split(/\s+/)
      .map((name): [string, string] => [`struts.${name}`, reason]),
  ),
)

export function whyIgnored(name: string): string | undefined {
  const family = [...ignoredConstants.keys()].find((key) => key.endsWith('*') && name.startsWith(key.slice(0, -1)))
  return ignoredConstants.get(family ?? name)
}
