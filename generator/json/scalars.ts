import { type Code, code, lines, object, runtime } from '../../templates/code.js'
import { declaredName } from '../classes/describe.js'
import type { TypeFact } from '../classes/facts.js'
import { spell, typeOf } from '../classes/types.js'
import type { Located } from '../diagnostics/diagnostic.js'
import type { Build } from '../link/build.js'
import { formatDate } from '../messages/index.js'

export const sharedFile = 'json.ts'

export interface ScalarStyle {
  readonly enumAsBean: boolean
  readonly dateFormat: Located | undefined
}

const writers: Partial<Record<TypeFact['kind'], string>> = {
  number: 'jsonNumber',
  boolean: 'jsonBoolean',
  bigint: 'jsonDigits',
  decimal: 'jsonDigits',
  date: 'jsonDate',
  localDate: 'jsonLocalDate',
  bytes: 'jsonBytes',
  markup: 'jsonMarkup',
}

/** A function from a value of the type to its JSON. */
export function scalarWriter(build: Build, type: TypeFact, format: Located | undefined, style: ScalarStyle): Code {
  const pattern = type.kind === 'date' ? (format ?? style.dateFormat) : type.kind === 'localDate' && format
  if (pattern) return dateWriter(build, pattern)
  if (type.kind !== 'enum') return runtime(writers[type.kind] ?? 'jsonString')
  const namer = enumNamer(build, type)
  if (!namer && !style.enumAsBean) {
    return runtime(type.members.every(({ value }) => typeof value === 'string') ? 'jsonString' : 'jsonLiteral')
  }
  const name = code`${runtime('jsonString')}(${namer ?? code`String`}(value))`
  return build.declare.function(
    { file: sharedFile, name: `write ${declaredName(type) ?? 'Choice'}` },
    {
      parameters: [code`value: ${type.spelling} | null | undefined`],
      returns: code`string`,
      body: code`return value == null ? 'null' : ${style.enumAsBean ? code`'{"_name":' + ${name} + '}'` : name}`,
    },
  ).name
}

/** For an enum of numbers: a function that gives a member's name, which is what a client sees and sends back. */
export function enumNamer(build: Build, type: TypeFact): Code | undefined {
  if (type.kind !== 'enum') return undefined
  const numbered = type.members.filter(({ name, value }) => typeof value === 'number' && name !== String(value))
  if (numbered.length === 0) return undefined
  return build.declare.function(
    { file: sharedFile, name: `name of ${declaredName(type) ?? 'Member'}` },
    {
      parameters: [code`value: ${spell(type)} | undefined`],
      returns: code`string`,
      body: code`
        switch (value) {
          ${lines(numbered.map((member) => code`case ${member.code}: return ${member.name}`))}
          default: return String(value)
        }
      `,
    },
  ).name
}

/** JSON is for programs, so the names of months do not follow the request's locale. */
export function dateWriter(build: Build, pattern: Located): Code {
  const locale = build.declare.constant(
    { file: sharedFile, name: 'jsonLocale' },
    object({ tag: 'en-US', language: 'en', country: 'US' }),
  )
  const date = { code: code`value`, type: typeOf({ kind: 'date' }, code`Date`) }
  const text = formatDate(date, { build }, { pattern, locale })
  return build.declare.function(
    { file: sharedFile, name: 'writeDate' },
    {
      parameters: [code`value: Date | null | undefined`],
      returns: code`string`,
      body: code`return ${runtime('isValidDate')}(value) ? ${runtime('jsonString')}(${text}) : 'null'`,
    },
  ).name
}
