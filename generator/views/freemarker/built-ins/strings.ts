import { type Code, code, list, literal } from '../../../../templates/code.js'
import type { TypeFact } from '../../../classes/facts.js'
import { arrayType, stringType } from '../../../classes/types.js'
import { javaPattern } from '../../../config/java-pattern.js'
import { translatePattern } from '../../../config/patterns/translate.js'
import { asMarkup, scriptEscapedMarkup, urlEncodedMarkup } from '../../../expressions/markup.js'
import { asString } from '../../../expressions/values.js'
import { escapeRegExp } from '../../../shared/strings.js'
import {
  asBoolean,
  asDouble,
  asInteger,
  type BuiltIn,
  type BuiltIns,
  builtIn,
  runtimeCode,
  typed,
  type Use,
} from './built-in.js'

const change = (apply: (text: Code) => Code): BuiltIn => builtIn(0, 0, ({ text }) => asString(apply(text())))
const byRuntime = (name: string): BuiltIn =>
  builtIn(1, 1, ({ text, textAt }) => asString(runtimeCode(name, text(), textAt(0))))
const test = (method: Code): BuiltIn =>
  builtIn(1, 1, ({ text, textAt }) => asBoolean(code`${text()}.${method}(${textAt(0)})`))
const position = (method: Code): BuiltIn =>
  builtIn(1, 2, ({ text, textAt, numberAt }) =>
    asInteger(code`${text()}.${method}(${present(textAt(0), numberAt(1))})`),
  )
const pad = (method: Code): BuiltIn =>
  builtIn(1, 2, ({ text, textAt, numberAt }) => asString(code`${text()}.${method}(${present(numberAt(0), textAt(1))})`))

/** Its result holds nothing that any place in a page would have to escape. */
const escaper = (name: string, type: TypeFact, most = 0): BuiltIn =>
  builtIn(0, most, ({ text }) => asMarkup(runtimeCode(name, text()), type))

const present = (...values: readonly (Code | undefined)[]): Code => list(values.filter((value) => value !== undefined))

export const stringBuiltIns: BuiltIns = {
  upper_case: change((text) => code`${text}.toUpperCase()`),
  lower_case: change((text) => code`${text}.toLowerCase()`),
  trim: change((text) => code`${text}.trim()`),
  cap_first: change((text) => runtimeCode('capitalizeFirst', text)),
  uncap_first: change((text) => runtimeCode('uncapitalizeFirst', text)),
  capitalize: change((text) => runtimeCode('capitalizeWords', text)),
  length: builtIn(0, 0, ({ text }) => asInteger(code`${text()}.length`)),
  contains: test(code`includes`),
  starts_with: test(code`startsWith`),
  ends_with: test(code`endsWith`),
  index_of: position(code`indexOf`),
  last_index_of: position(code`lastIndexOf`),
  left_pad: pad(code`padStart`),
  right_pad: pad(code`padEnd`),
  substring: builtIn(1, 2, ({ text, numberAt }) =>
    asString(code`${text()}.slice(${present(numberAt(0), numberAt(1))})`),
  ),
  keep_before: byRuntime('keepBefore'),
  keep_after: byRuntime('substringAfter'),
  keep_before_last: byRuntime('keepBeforeLast'),
  keep_after_last: byRuntime('keepAfterLast'),
  remove_beginning: byRuntime('removeBeginning'),
  remove_ending: byRuntime('removeEnding'),
  ensure_starts_with: byRuntime('ensureStartsWith'),
  ensure_ends_with: byRuntime('ensureEndsWith'),
  truncate: builtIn(1, 2, ({ text, textAt, numberAt }) =>
    asString(runtimeCode('truncateText', text(), numberAt(0), textAt(1))),
  ),
  word_list: builtIn(0, 0, ({ text }) => typed(arrayType(stringType), code`${text()}.split(/\\s+/).filter(Boolean)`)),
  split: builtIn(1, 2, (use) =>
    typed(arrayType(stringType), code`${use.text()}.split(${searchOf(use, flagsOf(use, 1), '')})`),
  ),
  matches: builtIn(1, 2, (use) =>
    asBoolean(code`${patternOf(use, `r${flagsOf(use, 1)}`, 'whole')}.test(${use.text()})`),
  ),
  replace: builtIn(2, 3, (use) => {
    const flags = flagsOf(use, 2)
    const method = flags.includes('f') ? code`replace` : code`replaceAll`
    const replacement = flags.includes('r')
      ? runtimeCode('fromJavaReplacement', use.textAt(1))
      : code`() => ${use.textAt(1)}`
    return asString(
      code`${use.text()}.${method}(${searchOf(use, flags, flags.includes('f') ? '' : 'g')}, ${replacement})`,
    )
  }),
  number: builtIn(0, 0, ({ at, target }) => asDouble(at.number(target()))),
  boolean: builtIn(0, 0, ({ text }) => asBoolean(code`(String(${text()}) === 'true')`)),

  html: builtIn(0, 0, ({ at, target }) => at.escaped(target())),
  xhtml: builtIn(0, 0, ({ at, target }) => at.escaped(target())),
  xml: builtIn(0, 0, ({ at, target }) => at.escaped(target())),
  esc: builtIn(0, 0, ({ at, target }) => at.escaped(target())),
  no_esc: builtIn(0, 0, ({ at, target }) => asMarkup(at.source(target()))),
  markup_string: builtIn(0, 0, ({ at, target }) => asString(at.source(target()))),
  url: escaper('encodeUrlText', urlEncodedMarkup, 1),
  url_path: escaper('encodePathText', urlEncodedMarkup, 1),
  js_string: escaper('escapeScriptString', scriptEscapedMarkup),
  json_string: escaper('escapeScriptString', scriptEscapedMarkup),
}

function flagsOf({ term, at }: Use, index: number): string {
  const flags = term.arguments[index]
  return flags ? at.constantText(flags, `Computed flags of ?${term.name}`) : ''
}

function searchOf(use: Use, flags: string, reach: 'g' | ''): Code | undefined {
  return /[ri]/.test(flags) ? patternOf(use, flags, reach) : use.textAt(0)
}

function patternOf({ term, at }: Use, flags: string, reach: 'g' | '' | 'whole'): Code {
  const [written = term] = term.arguments
  const text = at.constantText(written, `A computed pattern of ?${term.name}`)
  const source = { text: flags.includes('r') ? text : escapeRegExp(text), position: written.position }
  const pattern = javaPattern(source, (diagnostic) => at.fail(diagnostic), flags.replace(/[^ims]/g, ''))
  if (!pattern) return literal(/$^/)
  return literal(reach === 'whole' ? pattern : new RegExp(translatePattern(source.text).source, pattern.flags + reach))
}
