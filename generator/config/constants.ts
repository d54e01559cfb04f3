import { currentName, defaultConstants, knownConstants } from '../defaults/constants.js'
import { ignoredConstants, whyIgnored } from '../defaults/ignored-constants.js'
import {
  conflictingConstant,
  constantPlaceholder,
  ignoredConstant,
  invalidConstant,
  unknownConstant,
} from '../diagnostics/catalogue/constants.js'
import type { Position, Report } from '../diagnostics/diagnostic.js'
import { splitCommas } from '../shared/strings.js'
import type { ConstantDeclaration } from './declarations.js'
import type { Constant, Constants, Dialect } from './model.js'

const defaultPosition: Position = { file: 'default.properties', line: 1, column: 1 }

// `${name}`, `${env.NAME:default}` and Ant's `@name@`.
const placeholder = /\$\{[\w.-]+(?::([^{}]*))?\}|^@[\w.-]+@$/g

/** The dialect's defaults, then each declaration in turn. */
export function resolveConstants(
  declarations: readonly ConstantDeclaration[],
  dialect: Dialect,
  report: Report,
): Constants {
  const values = new Map<string, Constant>()
  for (const [name, text] of defaultConstants(dialect)) {
    values.set(name, { name, text, position: defaultPosition, source: 'default', isDefault: true })
  }
  const defaults = new Map(values)
  const named = new Set<string>()
  for (const declaration of declarations) {
    const { value, source } = declaration
    const name = currentName(declaration.name)
    if (!named.has(name) && source !== 'plugin') checkName(declaration, report)
    named.add(name)
    const text = whyIgnored(name) ? value.text.trim() : filled(declaration, report)
    if (text === undefined) continue
    const constant: Constant = { name, text, position: value.position, source, isDefault: false }
    const earlier = values.get(name)
    if (source === 'xml' && earlier?.source === 'xml' && earlier.text !== text) {
      report(conflictingConstant(value.position, name, earlier))
    }
    const kind = knownConstants.get(name)
    const fits = kind === 'flag' ? asFlag(constant, report) : kind === 'number' ? asNumber(constant, report) : text
    const kept = fits === undefined ? defaults.get(name) : constant
    if (kept) values.set(name, kept)
    else values.delete(name)
  }
  return readers(values, report)
}

function checkName({ name, value }: ConstantDeclaration, report: Report): void {
  const current = currentName(name)
  // Any other name is the application's own.
  if (knownConstants.has(current) || !/^(struts|gusset)\./i.test(current)) return
  const reason = whyIgnored(current)
  const prefix = name.startsWith('webwork.') ? 'webwork.' : 'struts.'
  const candidates = [...knownConstants.keys(), ...ignoredConstants.keys()].map((key) =>
    key.replace(/^struts\./, prefix),
  )
  report(reason ? ignoredConstant(value.position, name, reason) : unknownConstant(value.position, name, candidates))
}

/** The output may not depend on the machine that builds it, so a placeholder gives only its own default. */
function filled({ name, value }: ConstantDeclaration, report: Report): string | undefined {
  let isComplete = true
  const text = value.text.trim().replace(placeholder, (match, fallback: string | undefined) => {
    report(constantPlaceholder(value.position, name, match, fallback))
    isComplete &&= fallback !== undefined
    return fallback ?? ''
  })
  return isComplete ? text : undefined
}

function asFlag({ name, text, position }: Constant, report: Report): boolean | undefined {
  if (/^(true|false)$/i.test(text)) return text.toLowerCase() === 'true'
  report(invalidConstant(position, name, text, 'true or false'))
  return undefined
}

function asNumber({ name, text, position }: Constant, report: Report): number | undefined {
  const isLimit = name.startsWith('gusset.limits.')
  if ((isLimit ? /^\d+$/ : /^[-+]?\d+(\.\d+)?$/).test(text) && Number.isFinite(Number(text))) return Number(text)
  report(invalidConstant(position, name, text, isLimit ? 'a whole number, zero or more' : 'a number'))
  return undefined
}

function readers(values: ReadonlyMap<string, Constant>, report: Report): Constants {
  const get = (name: string): Constant | undefined => values.get(currentName(name))
  const read = <T>(name: string, convert: (constant: Constant, report: Report) => T | undefined): T | undefined => {
    const constant = get(name)
    return constant && convert(constant, report)
  }
  return {
    all: () => [...values.values()].sort((a, b) => (a.name < b.name ? -1 : 1)),
    get,
    text: (name) => get(name)?.text,
    flag: (name, fallback = false) => read(name, asFlag) ?? fallback,
    number: (name, fallback) => read(name, asNumber) ?? fallback,
    list: (name) => splitCommas(get(name)?.text ?? ''),
  }
}
