import type { Dialect } from '../config/model.js'

export type ConstantKind = 'flag' | 'number' | 'text'

/** A constant without a value here is unset until the application sets it; whoever reads it knows what that means. */
type Known = ConstantKind | readonly [kind: ConstantKind, value: string]

const known: Readonly<Record<string, Known>> = {
  'struts.action.excludePattern': 'text',
  'struts.action.excludePattern.separator': 'text',
  'struts.action.extension': ['text', 'action,,'],
  'struts.actionConfig.fallbackToEmptyNamespace': ['flag', 'false'],
  'struts.additional.acceptedPatterns': 'text',
  'struts.additional.excludedPatterns': 'text',
  'struts.chaining.copyErrors': 'flag',
  'struts.chaining.copyFieldErrors': 'flag',
  'struts.chaining.copyMessages': 'flag',
  'struts.chaining.requireAnnotations': 'flag',
  'struts.convention.action.alwaysMapExecute': 'flag',
  'struts.convention.action.checkImplementsAction': 'flag',
  'struts.convention.action.disableScanning': 'flag',
  'struts.convention.action.mapAllMatches': 'flag',
  'struts.convention.action.name.lowercase': 'flag',
  'struts.convention.action.name.separator': 'text',
  'struts.convention.action.packages': 'text',
  'struts.convention.action.suffix': 'text',
  'struts.convention.default.parent.package': 'text',
  'struts.convention.exclude.packages': 'text',
  'struts.convention.package.locators': 'text',
  'struts.convention.package.locators.basePackage': 'text',
  'struts.convention.package.locators.disable': 'flag',
  'struts.convention.redirect.to.slash': 'flag',
  'struts.convention.relative.result.types': 'text',
  'struts.convention.result.flatLayout': 'flag',
  'struts.convention.result.path': 'text',
  'struts.custom.i18n.resources': 'text',
  'struts.custom.properties': 'text',
  'struts.devMode': ['flag', 'false'],
  'struts.enable.DynamicMethodInvocation': ['flag', 'false'],
  'struts.enable.SlashesInActionNames': ['flag', 'false'],
  'struts.i18n.encoding': ['text', 'UTF-8'],
  'struts.i18n.search.defaultbundles.first': 'flag',
  'struts.json.dateformat': 'text',
  'struts.json.maxDepth': 'number',
  'struts.json.maxElements': 'number',
  'struts.json.maxKeyLength': 'number',
  'struts.json.maxLength': 'number',
  'struts.json.maxStringLength': 'number',
  'struts.locale': 'text',
  'struts.mapper.action.prefix.enabled': ['flag', 'false'],
  'struts.mapper.alwaysSelectFullNamespace': ['flag', 'true'],
  'struts.mapper.class': 'text',
  'struts.mapper.idParameterName': 'text',
  'struts.multipart.enabled': 'flag',
  'struts.multipart.maxFileSize': 'number',
  'struts.multipart.maxFiles': 'number',
  'struts.multipart.maxParameterCount': 'number',
  'struts.multipart.maxSize': ['number', '2097152'],
  'struts.multipart.maxStringLength': 'number',
  'struts.multipart.parser': 'text',
  'struts.multipart.saveDir': 'text',
  'struts.objectFactory': 'text',
  'struts.objectFactory.spring.autoWire': ['text', 'name'],
  'struts.ognl.autoGrowthCollectionLimit': 'number',
  'struts.override.acceptedPatterns': 'text',
  'struts.override.excludedPatterns': 'text',
  'struts.parameters.requireAnnotations': ['flag', 'true'],
  'struts.parameters.requireAnnotations.transitionMode': 'flag',
  'struts.patternMatcher': 'text',
  'struts.serve.static': ['flag', 'true'],
  'struts.ui.checkbox.hiddenPrefix': 'text',
  'struts.ui.checkbox.submitUnchecked': 'flag',
  'struts.ui.staticContentPath': 'text',
  'struts.ui.templateDir': 'text',
  'struts.ui.theme': ['text', 'xhtml'],
  'struts.url.includeParams': ['text', 'none'],
  'struts.validators.skipValidatorsOnConversionError': 'flag',

  'gusset.ambientContext': 'flag',
  'gusset.beans.profiles': 'text',
  'gusset.configProviders': 'text',
  'gusset.contextPath': 'text',
  'gusset.convention': 'flag',
  'gusset.limits.backgroundActions': 'number',
  'gusset.limits.bodySize': 'number',
  'gusset.limits.bodyTime': 'number',
  'gusset.limits.chainLength': 'number',
  'gusset.limits.entityExpansion': 'number',
  'gusset.limits.expressionDepth': 'number',
  'gusset.limits.fileSize': 'number',
  'gusset.limits.headerTime': 'number',
  'gusset.limits.includeDepth': 'number',
  'gusset.limits.jsonDepth': 'number',
  'gusset.limits.jsonOutputDepth': 'number',
  'gusset.limits.listIndex': 'number',
  'gusset.limits.multipartParts': 'number',
  'gusset.limits.nameLength': 'number',
  'gusset.limits.parameterDepth': 'number',
  'gusset.limits.parameters': 'number',
  'gusset.limits.range': 'number',
  'gusset.limits.sessionCount': 'number',
  'gusset.limits.sessionMemory': 'number',
  'gusset.limits.sessionSize': 'number',
  'gusset.limits.xmlDepth': 'number',
  'gusset.locale.enabled': 'flag',
  'gusset.logger': 'text',
  'gusset.principalProvider': 'text',
  'gusset.profiling.enabled': 'flag',
  'gusset.session.cookieDomain': 'text',
  'gusset.session.cookieName': 'text',
  'gusset.session.enabled': 'flag',
  'gusset.session.renamedClasses': 'text',
  'gusset.session.sameSite': 'text',
  'gusset.session.secure': 'flag',
  'gusset.session.timeout': 'number',
  'gusset.validation.awaitSchemas': 'flag',
}

const beforeStruts6: Readonly<Record<string, string>> = {
  'struts.actionConfig.fallbackToEmptyNamespace': 'true',
  'struts.mapper.alwaysSelectFullNamespace': 'false',
}

/** Every constant that has an effect. */
export const knownConstants: ReadonlyMap<string, ConstantKind> = new Map(
  Object.entries(known).map(([name, entry]) => [name, typeof entry === 'string' ? entry : entry[0]]),
)

export function defaultConstants(dialect: Dialect): Map<string, string> {
  const values = Object.entries(known).flatMap(([name, entry]): [string, string][] =>
    typeof entry === 'string' ? [] : [[name, entry[1]]],
  )
  return new Map([...values, ...Object.entries(dialect === 'struts-7' ? {} : beforeStruts6)])
}

/** The name in Struts 7, for one from WebWork or an earlier Struts. */
export function currentName(name: string): string {
  if (!name.includes('work.')) return name
  return name.replace(/^webwork\./, 'struts.').replace(/^struts\.xwork\.chaining\./, 'struts.chaining.')
}
