import { array, type Code, code, runtime, runtimeType } from '../../../templates/code.js'
import { invalidFormat } from '../../diagnostics/catalogue/expressions.js'
import type { Located } from '../../diagnostics/diagnostic.js'
import { searchSources, searchViews } from '../../expressions/application-texts.js'
import { textValue } from '../../expressions/conversions.js'
import type { Value } from '../../expressions/scope.js'
import { bare, constantOf } from '../../expressions/values.js'
import { type Build, perKey, premise } from '../../link/build.js'
import { messagesByKey } from '../bundle-files.js'
import { PatternFault } from '../message-format.js'

/** Java's patterns for dates, or those for numbers. */
export interface PatternLanguage {
  /** The runtime's type for a compiled one. */
  readonly type: string
  /** What any pattern worth looking for has in it. */
  readonly telltale: RegExp
  /** Throws a `PatternFault` if it is malformed. */
  compile(text: string, build: Build): Code
}

function attempt(language: PatternLanguage, text: string, build: Build): Code | PatternFault {
  try {
    return language.compile(text, build)
  } catch (error) {
    if (error instanceof PatternFault) return error
    throw error
  }
}

/** Nothing, and a warning, if it is malformed. */
export function compilePattern(language: PatternLanguage, pattern: Located, build: Build): Code | undefined {
  const result = attempt(language, pattern.text, build)
  if (!(result instanceof PatternFault)) return result
  build.report(invalidFormat(pattern.position, pattern.text, result.message))
  return undefined
}

const longestPattern = 60

const quotedTexts = (text: string): string[] =>
  [...text.matchAll(/(?=(["'`])((?:(?!\1).){1,60})\1)/g)].map(([, , body = '']) => body)

/** The short texts in the application's bundles, and in quotes in its sources and views. */
const literals = premise((build) => {
  const texts = new Set([...messagesByKey(build).values()].flat().map(({ text }) => text.replaceAll("''", "'")))
  for (const text of [...searchSources(build, quotedTexts), ...searchViews(build, quotedTexts)]) texts.add(text)
  return [...texts].filter((text) => text.length <= longestPattern).sort()
})

const patternTable = perKey((build, language: PatternLanguage): Code => {
  const entries = literals(build).flatMap((text) => {
    const result = language.telltale.test(text) && attempt(language, text, build)
    return result && !(result instanceof PatternFault) ? [code`[${text}, ${result}]`] : []
  })
  const map = code`new Map<string, ${runtimeType(language.type)}>(${array(entries, 'tall')})`
  return build.declare.constant({ file: 'formats.ts', name: 'patterns' }, map)
})

export interface ChosenPattern {
  readonly code: Code
  /** It is chosen per request, and is `undefined` if the text is empty. */
  readonly isComputed: boolean
}

/** No pattern is parsed per request: one that is computed selects among those written anywhere in the application. */
export function patternFor(
  language: PatternLanguage,
  pattern: Located | Value | undefined,
  build: Build,
): ChosenPattern | undefined {
  if (!pattern) return undefined
  if ('text' in pattern) {
    const compiled = pattern.text ? compilePattern(language, pattern, build) : undefined
    return compiled && { code: compiled, isComputed: false }
  }
  const text = textValue(pattern, build)
  const literal = constantOf(text)
  if (typeof literal === 'string') return patternFor(language, { text: literal, position: build.config.entry }, build)
  return { code: code`${runtime('choosePattern')}(${patternTable(build, language)}, ${bare(text)})`, isComputed: true }
}
