import {
  type Code,
  code,
  declaration,
  functionSource,
  lines,
  member,
  runtime,
  runtimeType,
} from '../../../templates/code.js'
import type { PropertyFact } from '../../classes/facts.js'
import { acceptedType, readProperty, writeProperty } from '../../classes/types.js'
import { fileFor } from '../../emit/class-file.js'
import { type Build, perKey } from '../../link/build.js'
import type { BindableField, BindableObject, Companion } from '../bindable.js'
import { jsonOption } from '../exposure.js'
import { sharedFile } from './parsers.js'
import { type Emitter, readerOf } from './readers.js'

const target = code`target`

/** The name of a generated `Binder` for the object. */
export const binderOf: (build: Build, object: BindableObject) => Code = perKey((build, object, offer) => {
  const placement = { file: fileFor(object.shape, sharedFile), name: `bind ${object.shape.name}` }
  const parameters = [code`input: ${runtimeType('Input')}`, code`target: ${object.spelling}`]
  const binder = declaration(placement, (name) => functionSource(name, { parameters, returns: code`boolean`, body }))
  // Its name is known before its body is made, because the body may lead back to it.
  offer(binder)
  const body: Code = binderBody({ build, binderOf: (inner) => binderOf(build, inner) }, object)
  return binder
})

function binderBody(emitter: Emitter, { fields }: BindableObject): Code {
  const taken = new Set(fields.map(({ property }) => property.name))
  const cases = fields.flatMap((field) => {
    const statements = fieldStatements(emitter, field)
    const own = caseFor(field.property.name, statements)
    const jsonName = jsonOption(field.property, 'name')
    if (typeof jsonName !== 'string' || taken.has(jsonName)) return [own]
    taken.add(jsonName)
    return [own, caseFor(jsonName, [code`if (input.form === 'text') return false`, ...statements])]
  })
  const hasCapitals = [...taken].some((name) => /^[A-Z]/.test(name))
  return code`
    switch (${hasCapitals ? code`input.exactProperty()` : code`input.property()`}) {
      ${lines(cases)}
      default:
        return false
    }
  `
}

function caseFor(name: string, statements: readonly (Code | false)[]): Code {
  return code`
    case ${name}: {
      ${lines(statements)}
      return true
    }
  `
}

function fieldStatements(emitter: Emitter, { property, value, companions }: BindableField): (Code | false)[] {
  const guard = jsonOption(property, 'deserialize') === false && code`if (input.form !== 'text') return true`
  const current = property.readable
    ? readProperty(target, property)
    : code`(undefined as ${property.type.spelling} | undefined)`
  if (!property.writable && value.kind === 'object') {
    return [guard, code`${runtime('readObject')}(input, ${current}, ${emitter.binderOf(value.members)})`]
  }
  const read = code`const value = ${readerOf(emitter, value, current)}`
  if (!property.writable) return [guard, read, code`${runtime('refill')}(${current}, value)`]
  if (companions.length === 0) return [guard, read, assignment(property)]
  const statements = companions.map((companion) => companionAssignment(companion, value.kind === 'files'))
  return [
    read,
    code`
      if (value) {
        ${lines([writeProperty(target, property, code`value`), ...statements])}
      }
    `,
  ]
}

/** A blank empties a property that can be empty. As in Struts, it leaves any other alone, but clears a boolean. */
function assignment(property: PropertyFact): Code {
  const { allowsNull, allowsUndefined, kind } = acceptedType(property)
  const set = (value: Code): Code => writeProperty(target, property, value)
  if (allowsNull) return code`if (value !== undefined) ${set(code`value`)}`
  if (allowsUndefined) return code`if (value !== undefined) ${set(code`value ?? undefined`)}`
  if (kind === 'boolean') return code`if (value !== undefined) ${set(code`value ?? false`)}`
  return code`if (value != null) ${set(code`value`)}`
}

function companionAssignment({ property, holds }: Companion, hasMany: boolean): Code | undefined {
  const { type } = property
  const texts = hasMany
    ? code`value.map((file) => ${member(code`file`, holds)})`
    : code`[${member(code`value`, holds)}]`
  if (type.kind === 'array' && type.element.kind === 'string') return writeProperty(target, property, texts)
  if (type.kind !== 'string') return undefined
  return writeProperty(target, property, hasMany ? code`${texts}.join(', ')` : member(code`value`, holds))
}
