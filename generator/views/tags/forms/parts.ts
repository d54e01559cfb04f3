import { type Code, code, join, literal, runtime } from '../../../../templates/code.js'
import { toUnescapedText } from '../../../expressions/conversions.js'
import { asString } from '../../../expressions/values.js'
import type { Page } from '../../page.js'
import type { Flag, Parts } from '../tag.js'

export function constantIn(parts: Parts): string | undefined {
  return parts.every((part) => typeof part === 'string') ? parts.join('') : undefined
}

/** The parts as one string, with markup turned back into the text that it stands for. */
export function joinParts(page: Page, parts: Parts): Code {
  const constant = constantIn(parts)
  if (constant !== undefined) return literal(constant)
  const texts = parts.map((part) => (typeof part === 'string' ? literal(part) : toUnescapedText(part, page.scope)))
  return texts.length === 1 ? join(texts, code``) : code`(${join(texts, code` + `)})`
}

/** The same parts, cheap to write more than once. */
export function holdParts(page: Page, name: string, parts: Parts): Parts {
  return constantIn(parts) === undefined ? [page.hold(name, asString(joinParts(page, parts)))] : parts
}

const entities: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
}

/** What the runtime's `escapeHtml` does, for text that the build knows. */
const escapeConstant = (text: string): string => text.replace(/["&'<>]/g, (found) => entities[found] ?? found)

/** A tag inside a script's string ends up as HTML, so its values are escaped as HTML there too. */
export function writeParts(page: Page, parts: Parts): void {
  for (const part of parts) {
    if (typeof part === 'string') page.write(escapeConstant(part))
    else page.print(part, { escaper: 'escapeHtml' })
  }
}

/** Writes markup with parts in it. A string in the template is markup too. */
export function writer(page: Page): (markup: TemplateStringsArray, ...values: readonly (Parts | string)[]) => void {
  return (markup, ...values) => {
    for (const [index, text] of markup.entries()) {
      page.write(text)
      const value = values[index] ?? []
      if (typeof value === 'string') page.write(value)
      else writeParts(page, value)
    }
  }
}

/** ` name="..."`, unless the build knows that the value is absent or empty. */
export function writeAttribute(page: Page, name: string, value: Parts | undefined): void {
  if (value && constantIn(value) !== '') writer(page)` ${name}="${value}"`
}

/** ` checked="checked"` and its kind. */
export function writeSwitch(page: Page, name: string, isOn: Flag): void {
  writeEither(page, isOn, ` ${name}="${name}"`)
}

export function writeEither(page: Page, flag: Flag, markup: string, otherwise = ''): void {
  if (typeof flag === 'boolean') page.write(flag ? markup : otherwise)
  else page.write(code`(${flag} ? ${markup} : ${otherwise})`)
}

/** A name as it stands in an id: `people[1].age` gives `people_1__age`. */
export function asId(page: Page, parts: Parts): Parts {
  return parts.map((part) =>
    typeof part === 'string'
      ? part.replace(/\W/g, '_')
      : asString(code`${runtime('idFrom')}(${joinParts(page, [part])})`),
  )
}
