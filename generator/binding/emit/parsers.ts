import { type Code, code, join, lines, runtime } from '../../../templates/code.js'
import { declaredName } from '../../classes/describe.js'
import type { EnumMember, TypeFact } from '../../classes/facts.js'
import type { Build } from '../../link/build.js'
import { useLocale } from '../../messages/index.js'

export const sharedFile = 'binding.ts'

const numberParsers = { int: 'toInt', long: 'toLong', double: 'toDouble' } as const
const localisedParsers: Partial<Record<TypeFact['kind'], string>> = {
  bigint: 'toBigInt',
  decimal: 'toDecimal',
  date: 'toDate',
  localDate: 'toLocalDate',
}

/** A `TextParser` for a scalar type. */
export function parserOf(build: Build, type: TypeFact): Code {
  if (type.kind === 'boolean') return runtime('toBoolean')
  if (type.kind === 'enum') return enumParser(build, type, type.members)
  if (type.kind === 'union') return unionParser(build, type.options)
  const name = type.kind === 'number' ? numberParsers[type.width] : localisedParsers[type.kind]
  if (name) useLocale(build)
  return runtime(name ?? 'toKey')
}

/** A member answers to its name and, if that is text, to its value. */
function enumParser(build: Build, type: TypeFact, members: readonly EnumMember[]): Code {
  const byText = new Map(members.map((member) => [member.name, member]))
  for (const member of members) {
    if (typeof member.value === 'string' && !byText.has(member.value)) byText.set(member.value, member)
  }
  const cases = [...byText].map(([text, member]) => code`case ${text}: return ${member.code}`)
  return build.declare.function(
    { file: sharedFile, name: `to ${declaredName(type) ?? 'Choice'}` },
    {
      parameters: [code`text: string`],
      returns: code`${type.spelling} | undefined`,
      body: code`
        switch (text) {
          ${lines(cases)}
          default: return undefined
        }
      `,
    },
  ).name
}

/** The narrowest reading wins: `string` takes only what nothing else does. */
function unionParser(build: Build, options: readonly TypeFact[]): Code {
  const order = ['enum', 'number', 'bigint', 'decimal', 'date', 'localDate', 'boolean', 'string']
  const attempts = options
    .toSorted((a, b) => order.indexOf(a.kind) - order.indexOf(b.kind))
    .map((option) =>
      option.kind === 'boolean' ? code`${runtime('toExactBoolean')}(text)` : parseCall(build, option, code`text`),
    )
  return code`(text: string) => ${join(attempts, code` ?? `)}`
}

/** An expression that parses the text, where `input` is a local. */
export function parseCall(build: Build, type: TypeFact, text: Code): Code {
  if (type.kind === 'string') return text
  const parser = parserOf(build, type)
  if (type.kind === 'enum') return code`${parser}(${text})`
  return type.kind === 'union' ? code`(${parser})(${text})` : code`${parser}(${text}, input)`
}
