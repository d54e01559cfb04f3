import { array, type Code, code, literal } from '../../templates/code.js'
import type { TypeFact } from '../classes/facts.js'
import { refine } from '../classes/types.js'
import { splitCommas } from '../shared/strings.js'
import { parseFlag } from './params.js'

/** Constant text as a value of the type, if it is one. A list is comma-separated. */
export function convertText(text: string, type: TypeFact): Code | undefined {
  const value = convertToKind(text, type)
  return value && refine(value, type)
}

function convertToKind(text: string, type: TypeFact): Code | undefined {
  switch (type.kind) {
    case 'string':
    case 'unknown':
      return literal(text)
    case 'boolean': {
      const flag = parseFlag(text)
      return flag === undefined ? undefined : literal(flag)
    }
    case 'number': {
      const form = type.width === 'double' ? /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i : /^[-+]?\d+$/
      return form.test(text) && fitsWidth(Number(text), type.width) ? literal(Number(text)) : undefined
    }
    case 'bigint':
      return /^[-+]?\d+$/.test(text) ? literal(BigInt(text)) : undefined
    case 'decimal':
      return /^-?\d+(\.\d+)?$/.test(text) ? literal(text) : undefined
    case 'date':
    case 'localDate': {
      // With a time but no zone, a date is local, as a bound one is.
      const iso = text.includes('T') ? text : `${text}T00:00`
      return isRealDate(iso) ? code`new Date(${iso})` : undefined
    }
    case 'enum':
      return type.members.find((member) => member.name === text)?.code
    case 'array':
    case 'iterable':
    case 'set': {
      const items = splitCommas(text).map((item) => convertText(item, type.element))
      if (!items.every((item) => item !== undefined)) return undefined
      return type.kind === 'set' ? code`new Set(${array(items)})` : array(items)
    }
    case 'union':
      return type.options.map((option) => convertText(text, option)).find(Boolean)
    default:
      return undefined
  }
}

function fitsWidth(value: number, width: 'int' | 'long' | 'double'): boolean {
  if (width === 'int') return (value | 0) === value
  return width === 'long' ? Number.isSafeInteger(value) : Number.isFinite(value)
}

/** `Date` takes 31 February for a day in March. */
function isRealDate(iso: string): boolean {
  const day = /^\d{4}-\d\d-\d\d(?=T)/.exec(iso)?.[0]
  return day !== undefined && !Number.isNaN(Date.parse(iso)) && new Date(day).toISOString().startsWith(day)
}

/** What text has to be to convert to the type, for a message. */
export function expectedText(type: TypeFact): string {
  if (type.kind === 'enum') return `one of ${type.members.map(({ name }) => name).join(', ')}`
  if (type.kind === 'array' || type.kind === 'set')
    return `a comma-separated list, each item ${expectedText(type.element)}`
  if (type.kind === 'boolean') return 'true or false'
  if (type.kind === 'date' || type.kind === 'localDate') return 'a date such as 2030-12-31'
  if (type.kind === 'number' && type.width === 'int') return 'a whole number of 32 bits'
  if (type.kind === 'bigint' || (type.kind === 'number' && type.width === 'long')) return 'a whole number'
  return type.kind === 'number' || type.kind === 'decimal' ? 'a number' : 'of a type that text cannot express'
}
