import { javaPattern } from '../config/java-pattern.js'
import type { Configuration } from '../config/model.js'
import { invalidSetting } from '../diagnostics/catalogue/link.js'
import type { Located, Report } from '../diagnostics/diagnostic.js'
import { escapeRegExp } from '../shared/strings.js'
import { premise } from './build.js'
import type { PatternMatcher } from './name-pattern.js'

export type MapperKind = 'default' | 'restful' | 'restful2' | { readonly className: Located }

/** How URLs are read: the constants that concern the mapper, checked. */
export interface MapperSettings {
  readonly mapper: MapperKind
  readonly matcher: PatternMatcher
  readonly extensions: readonly string[]
  readonly dotsInNames: boolean
  readonly fullNamespace: boolean
  readonly slashesInNames: boolean
  readonly emptyNamespaceFallback: boolean
  readonly dynamicMethods: boolean
  readonly actionPrefix: boolean
  readonly excluded: readonly RegExp[]
  readonly included: RegExp | undefined
  readonly contextPath: string
}

export const mapperSettings = premise(({ config, report }) => readMapperSettings(config, report))

export function readMapperSettings(config: Configuration, report: Report): MapperSettings {
  const { constants } = config
  const mapper = mapperKind(config)
  const matcher = matcherKind(config, report)
  // Names such as orders/{id} cannot be reached otherwise, so only a constant that is set says no.
  const needsSlashes =
    mapper === 'restful2' || (matcher !== 'struts' && config.actions.some(({ name }) => name.includes('/')))
  const flag = (name: string, forSlashes: boolean): boolean =>
    needsSlashes && constants.get(name)?.isDefault !== false ? forSlashes : constants.flag(name)

  const extension = constants.text('struts.action.extension') ?? 'action,,'
  const extensions = extensionsOf(extension)

  return {
    mapper,
    matcher,
    extensions,
    // A path variable may well hold a dot.
    dotsInNames: extension === '' || (matcher !== 'struts' && extensions.includes('')),
    fullNamespace: flag('struts.mapper.alwaysSelectFullNamespace', false),
    slashesInNames: flag('struts.enable.SlashesInActionNames', true),
    emptyNamespaceFallback: constants.flag('struts.actionConfig.fallbackToEmptyNamespace'),
    dynamicMethods: constants.flag('struts.enable.DynamicMethodInvocation'),
    actionPrefix: constants.flag('struts.mapper.action.prefix.enabled'),
    excluded: excludedPatterns(config, report),
    included: includedPattern(config.web.urlPatterns),
    contextPath: contextPathOf(config, report),
  }
}

function extensionsOf(text: string): string[] {
  return [...new Set(text.split(',').map((extension) => extension.trim().replace(/^\./, '')))]
}

function mapperKind({ constants, beans }: Configuration): MapperKind {
  const constant = constants.get('struts.mapper.class')
  if (!constant?.text) return 'default'
  const className = beans.find(({ name }) => name === constant.text)?.className ?? constant
  if (/^(struts|(org\.apache\.struts2|com\.opensymphony)\..*\.DefaultActionMapper)$/.test(className.text))
    return 'default'
  if (/^(restful|(org\.apache\.struts2|com\.opensymphony)\..*\.RestfulActionMapper)$/.test(className.text))
    return 'restful'
  if (/^(restful2|org\.apache\.struts2\..*\.Restful2ActionMapper)$/.test(className.text)) return 'restful2'
  return { className }
}

function matcherKind({ constants }: Configuration, report: Report): PatternMatcher {
  const constant = constants.get('struts.patternMatcher')
  if (!constant?.text || /^struts$|WildcardHelper$/.test(constant.text)) return 'struts'
  if (/^namedVariable$|NamedVariablePatternMatcher$/.test(constant.text)) return 'namedVariable'
  if (/^regex$|RegexPatternMatcher$/.test(constant.text)) return 'regex'
  report(invalidSetting(constant.position, constant.name, constant.text, 'struts, namedVariable or regex'))
  return 'struts'
}

function excludedPatterns({ constants }: Configuration, report: Report): RegExp[] {
  const constant = constants.get('struts.action.excludePattern')
  if (!constant) return []
  return constant.text
    .split(constants.text('struts.action.excludePattern.separator') || ',')
    .filter((text) => text.trim())
    .flatMap((text) => javaPattern({ text: text.trim(), position: constant.position }, report) ?? [])
}

/** Servlet patterns are `*.action`, `/admin/*` or an exact path. */
function includedPattern(urlPatterns: readonly string[]): RegExp | undefined {
  if (urlPatterns.length === 0 || urlPatterns.some((pattern) => ['/*', '/', '*'].includes(pattern))) return undefined
  const sources = urlPatterns.map((pattern) => {
    if (pattern.startsWith('*.')) return `${escapeRegExp(pattern.slice(1))}$`
    return pattern.endsWith('/*') ? `^${escapeRegExp(pattern.slice(0, -2))}(?:\\/|$)` : `^${escapeRegExp(pattern)}$`
  })
  return new RegExp(sources.join('|'))
}

function contextPathOf({ constants }: Configuration, report: Report): string {
  const constant = constants.get('gusset.contextPath')
  const path = constant?.text.replace(/\/+$/, '') ?? ''
  if (!constant || /^(\/[\w~-][\w.~-]*)*$/.test(path)) return path
  report(invalidSetting(constant.position, constant.name, constant.text, 'a path such as /shop'))
  return ''
}
