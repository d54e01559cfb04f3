import { array, type Code, code, lines, literal } from '../../templates/code.js'
import type { PropertyFact, TypeFact } from '../classes/facts.js'
import { acceptedType, isNullable, readProperty, refine, writeProperty } from '../classes/types.js'
import type { Params } from '../config/model.js'
import { invalidParam, unknownParam } from '../diagnostics/catalogue/link.js'
import type { Located } from '../diagnostics/diagnostic.js'
import type { Value } from '../expressions/scope.js'
import { splitCommas } from '../shared/strings.js'
import type { Build } from './build.js'
import { parseFlag } from './params.js'

/** Compiles a param whose text is not constant, to a value of the type; gives nothing for constant text. */
export type Evaluate = (text: Located, type: TypeFact) => Code | undefined

/** Statements that set `<param>`s on an instance. A name may be a path through objects, or end in a map's key. */
export function assignParams(build: Build, target: Value, params: Params, evaluate?: Evaluate): Code {
  return lines(
    [...params].map(([name, text]) => {
      const value = (type: TypeFact): Code | undefined => {
        const converted = evaluate?.(text, type) ?? convertText(text.text, type)
        if (!converted && text.text !== '') build.report(invalidParam(text.position, name, text.text, describe(type)))
        return converted
      }
      const slot = slotAt(target, stepsOf(name))
      if (!slot) {
        const owner = target.type.kind === 'object' ? target.type.shape.name : 'This object'
        build.report(unknownParam(text.position, owner, name, writableNames(target.type)))
        return undefined
      }
      const converted = value(slot.type)
      return converted && slot.write(converted)
    }),
  )
}

export function acceptsParam(target: Value, name: string): boolean {
  return slotAt(target, stepsOf(name)) !== undefined
}

const stepsOf = (name: string): string[] => name.split(/\.|\['|'\]/).filter(Boolean)

interface Slot {
  readonly type: TypeFact
  write(value: Code): Code
}

function slotAt({ code: target, type }: Value, [name = '', ...rest]: readonly string[]): Slot | undefined {
  const entry = [name, ...rest].join('.')
  if (type.kind === 'map' && !type.readonly) {
    const key = convertText(entry, type.key)
    return key && { type: type.value, write: (value) => code`${target}.set(${key}, ${value})` }
  }
  if (type.kind === 'record' && !type.readonly && entry !== '__proto__') {
    return { type: type.value, write: (value) => code`${target}[${entry}] = ${value}` }
  }
  const property = type.kind === 'object' ? type.shape.properties.get(name) : undefined
  if (property?.origin !== 'application') return undefined
  if (rest.length === 0) {
    return property.writable
      ? { type: acceptedType(property), write: (value) => writeProperty(target, property, value) }
      : undefined
  }
  return slotBelow(target, property, rest)
}

/** An object on the way is made if it is missing and its class needs no arguments. */
function slotBelow(target: Code, property: PropertyFact, path: readonly string[]): Slot | undefined {
  if (!property.readable) return undefined
  const read = readProperty(target, property)
  if (!isNullable(property.type)) return slotAt({ code: read, type: property.type }, path)

  const made = property.type.kind === 'object' ? property.type.shape.class : undefined
  const canMake = made && !made.isAbstract && made.constructorParameters.every(({ optional }) => optional)
  if (!canMake || !property.writable) return undefined
  const slot = slotAt({ code: property.getter ? code`${read}!` : read, type: property.type }, path)
  const ensure = code`if (!${read}) ${writeProperty(target, property, code`new ${made.reference}()`)}`
  return slot && { type: slot.type, write: (value) => lines([ensure, slot.write(value)]) }
}

function writableNames(type: TypeFact): string[] {
  if (type.kind !== 'object') return []
  return [...type.shape.properties.values()].filter(({ writable }) => writable).map(({ name }) => name)
}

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

function describe(type: TypeFact): string {
  if (type.kind === 'enum') return `one of ${type.members.map(({ name }) => name).join(', ')}`
  if (type.kind === 'array' || type.kind === 'set') return `a comma-separated list, each item ${describe(type.element)}`
  if (type.kind === 'boolean') return 'true or false'
  if (type.kind === 'date' || type.kind === 'localDate') return 'a date such as 2030-12-31'
  if (type.kind === 'number' && type.width === 'int') return 'a whole number of 32 bits'
  if (type.kind === 'bigint' || (type.kind === 'number' && type.width === 'long')) return 'a whole number'
  return type.kind === 'number' || type.kind === 'decimal' ? 'a number' : 'of a type that text cannot express'
}
