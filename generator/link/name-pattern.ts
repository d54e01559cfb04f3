import { javaPattern } from '../config/java-pattern.js'
import { invalidActionPattern } from '../diagnostics/catalogue/link.js'
import type { Located, Report } from '../diagnostics/diagnostic.js'
import { escapeRegExp } from '../shared/strings.js'

export type PatternMatcher = 'struts' | 'namedVariable' | 'regex'

/** An action's name or a namespace with wildcards or path variables. */
export interface NamePattern {
  readonly regex: RegExp
  /** The constant texts around the groups: one more than there are groups. */
  readonly texts: readonly string[]
  readonly variables: readonly string[] | undefined
}

/** Nothing for a plain name, or for a malformed one, which is reported. */
export function parseNamePattern(name: Located, matcher: PatternMatcher, report: Report): NamePattern | undefined {
  if (matcher !== 'struts' && /[{}]/.test(name.text)) return variablePattern(name, matcher, report)
  return name.text.includes('*') ? wildcardPattern(name.text) : undefined
}

/** `*` stops at a slash and at the first place where the next text fits; `**` takes as much as it can. */
export function wildcardPattern(name: string): NamePattern {
  const pieces = name.split(/(\*{1,2})/)
  const texts = pieces.filter((_, index) => index % 2 === 0)
  const source = pieces.map((piece, index) => {
    if (index % 2 === 0) return escapeRegExp(piece)
    if (piece === '**') return '(.*)'
    const next = index === pieces.length - 2 ? '' : (pieces[index + 1] ?? '')
    if (next.length > 1) return `((?:(?!${escapeRegExp(next)})[^/])*)`
    return `([^/${next.replace(/[\\\]^-]/, '\\$&').replace('/', '')}]*)`
  })
  return { regex: new RegExp(`^${source.join('')}$`), texts, variables: undefined }
}

/** `item_*` also answers to `item`. */
export function looseForm(name: string): NamePattern | undefined {
  return name.length > 2 && /[^*]\*$/.test(name) ? wildcardPattern(name.slice(0, -2)) : undefined
}

function variablePattern(name: Located, matcher: PatternMatcher, report: Report): NamePattern | undefined {
  // A variable's own expression may hold one more level of braces, as in {year:\d{4}}.
  const pieces = name.text.split(/\{((?:[^{}]|\{[^{}]*\})*)\}/)
  const texts = pieces.filter((_, index) => index % 2 === 0)
  const variables: string[] = []
  let problem = texts.some((text) => /[{}]/.test(text)) ? 'its braces do not pair up' : undefined
  const source = pieces.map((piece, index) => {
    if (index % 2 === 0) return escapeRegExp(piece)
    const [, variable = '', expression] = /^([^:]*)(?::(.*))?$/s.exec(piece) ?? []
    if (!variable.trim()) problem = 'a variable has no name'
    if (expression && matcher !== 'regex') problem = 'only the regex pattern matcher reads an expression after ":"'
    variables.push(variable.trim())
    const own = expression && javaPattern({ text: expression, position: name.position }, report)
    if (own) return `(${withoutCaptures(own.source)})`
    const followsPlainVariable = index > 1 && !pieces[index - 2]?.includes(':')
    return followsPlainVariable ? variableAfter(pieces[index - 1] ?? '') : '([^/]+)'
  })
  if (!problem) return { regex: new RegExp(`^${source.join('')}$`, 'u'), texts, variables }
  report(invalidActionPattern(name.position, name.text, problem))
  return undefined
}

/** The variable before it takes all that it can. Saying so spares a name that fails from being split in every way. */
function variableAfter(separator: string): string {
  if (separator.includes('/')) return '([^/]+)'
  return separator ? `((?:(?!${escapeRegExp(separator)})[^/])+)` : '([^/])'
}

/** Its own groups would shift the numbers of the variables. */
function withoutCaptures(anchored: string): string {
  const inner = anchored.replace(/^\^|\$$/g, '')
  return inner.replace(/\\.|\[(?:\\.|[^\]])*\]|\((?:\?<\w+>|(?!\?))/g, (token) =>
    token.startsWith('(') ? '(?:' : token,
  )
}
