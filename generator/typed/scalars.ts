import { type Code, code, join, literal } from '../../templates/code.js'
import type { EnumMember, TypeFact } from '../classes/facts.js'

export const union = (options: readonly (Code | false)[]): Code => join(options, code` | `)

const plainTypes: Readonly<Record<string, Code>> = {
  string: code`string`,
  decimal: code`string`,
  markup: code`string`,
  boolean: code`boolean`,
  number: code`number`,
  bigint: code`bigint`,
  date: code`Date`,
  localDate: code`Date`,
  bytes: code`Uint8Array`,
}

/** A scalar's type in words that need no import, since routes.ts is compiled for browsers too. */
export function scalarType(type: TypeFact, spellMember: (member: EnumMember) => string | number): Code {
  if (type.kind === 'union') return union(type.options.map((option) => scalarType(option, spellMember)))
  if (type.kind === 'enum') return union(type.members.map((member) => literal(spellMember(member))))
  return plainTypes[type.kind] ?? code`unknown`
}
