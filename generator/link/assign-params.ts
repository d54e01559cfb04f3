import { type Code, code, lines } from '../../templates/code.js'
import type { PropertyFact, TypeFact } from '../classes/facts.js'
import { acceptedType, classOfType, isNullable, readProperty, writeProperty } from '../classes/types.js'
import type { Params } from '../config/model.js'
import { invalidParam, unknownParam } from '../diagnostics/catalogue/link.js'
import type { Located } from '../diagnostics/diagnostic.js'
import type { Value } from '../expressions/scope.js'
import type { Build } from './build.js'
import { convertText, expectedText } from './convert-text.js'

/** Compiles a param whose text is not constant, to a value of the type; gives nothing for constant text. */
export type Evaluate = (text: Located, type: TypeFact) => Code | undefined

/** Statements that set `<param>`s on an instance. A name may be a path through objects, or end in a map's key. */
export function assignParams(build: Build, target: Value, params: Params, evaluate?: Evaluate): Code {
  return lines(
    [...params].map(([name, text]) => {
      const value = (type: TypeFact): Code | undefined => {
        const converted = evaluate?.(text, type) ?? convertText(text.text, type)
        if (!converted && text.text !== '')
          build.report(invalidParam(text.position, name, text.text, expectedText(type)))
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

  const made = classOfType(property.type)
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
