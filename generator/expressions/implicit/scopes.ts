import { type Code, code, join } from '../../../templates/code.js'
import { orUndefined, stringType, unknownType } from '../../classes/types.js'
import { useSessions } from '../../sessions/feature.js'
import { isPutIn } from '../attribute-names.js'
import { coerce, textValue, toText } from '../conversions.js'
import { mapProperties } from '../java/method.js'
import type { Scope, Value } from '../scope.js'
import { mapType } from '../types.js'
import { absent, constant, constantOf, runtimeCall, type Traits, withTraits } from '../values.js'

/** A map of the request's, whose entries are read one by one. `whole` is built only to be iterated or printed. */
export function keyedObject(whole: Value, entry: (key: Value) => Value, store?: Traits['store']): Value {
  return withTraits(whole, {
    entry,
    member: (name) => (mapProperties.has(name) ? undefined : entry(constant(name))),
    call: (name, [key]) => (key && (name === 'get' || name === 'getAttribute') ? entry(key) : undefined),
    ...(store && { store }),
  })
}

const attributes = (source: Code): Value => ({ code: source, type: mapType(stringType, unknownType) })

function declaredType(key: Value, { build }: Scope): Value['type'] | undefined {
  const name = constantOf(key)
  return typeof name === 'string' ? build.classes.sessionData().properties.get(name)?.type : undefined
}

export function sessionValue(key: Value, scope: Scope): Value {
  useSessions(scope.build)
  return {
    code: code`context.session.get(${toText(key, scope)})`,
    type: orUndefined(declaredType(key, scope) ?? unknownType),
  }
}

export function sessionScope(scope: Scope): Value {
  return keyedObject(
    attributes(runtimeCall('sessionEntries', unknownType, code`context`).code),
    (key) => sessionValue(key, scope),
    (key, value) => {
      useSessions(scope.build)
      const stored = coerce(value, declaredType(key, scope) ?? unknownType, scope)
      return code`context.session.set(${toText(key, scope)}, ${stored})`
    },
  )
}

export const requestAttribute = (key: Value, scope: Scope): Value =>
  runtimeCall('requestAttribute', unknownType, code`context`, textValue(key, scope.build))

function attributeScope(map: Code, scope: Scope, entry: (key: Value) => Value): Value {
  return keyedObject(attributes(map), entry, (key, value) => code`${map}.set(${toText(key, scope)}, ${value.code})`)
}

/** `fromStack` stands for Struts' request wrapper, which answers for the value stack too. */
export function requestScope(scope: Scope, fromStack: (name: string) => Value | undefined): Value {
  return attributeScope(code`context.attributes`, scope, (key) => {
    const name = constantOf(key)
    const property = typeof name === 'string' ? fromStack(name) : undefined
    const attribute = requestAttribute(key, scope)
    if (!property) return attribute
    const isSet = isPutIn(scope.build, 'any', `${name}`)
    return isSet ? { code: code`(${attribute.code} ?? ${property.code})`, type: unknownType } : property
  })
}

export function applicationScope(scope: Scope): Value {
  return attributeScope(code`context.application`, scope, (key) => ({
    code: code`context.application.get(${toText(key, scope)})`,
    type: unknownType,
  }))
}

function pageVariable(key: Value, scope: Scope): Value | undefined {
  const name = constantOf(key)
  return typeof name === 'string' ? scope.variables.get(name) : undefined
}

export const pageScope = (scope: Scope): Value =>
  keyedObject(attributes(code`new Map<string, unknown>()`), (key) => pageVariable(key, scope) ?? absent)

/** From the request, the session or the application. A key of `SessionData` has its type if no other scope has it. */
export function anyAttribute(key: Value, scope: Scope): Value {
  const isTyped = declaredType(key, scope) && !isPutIn(scope.build, 'request', `${constantOf(key)}`)
  return isTyped
    ? sessionValue(key, scope)
    : runtimeCall('anyAttribute', unknownType, code`context`, textValue(key, scope.build))
}

/** `#attr` */
export function everyScope(scope: Scope, fromStack: (name: string) => Value | undefined): Value {
  return attributeScope(code`context.attributes`, scope, (key) => {
    const name = constantOf(key)
    const variable = pageVariable(key, scope)
    if (variable) return variable
    const property = typeof name === 'string' ? fromStack(name) : undefined
    if (!property) return anyAttribute(key, scope)
    if (!isPutIn(scope.build, 'any', `${name}`)) return property
    const places = [requestAttribute(key, scope), property, anyAttribute(key, scope)].map((each) => each.code)
    return { code: code`(${join(places, code` ?? `)})`, type: unknownType }
  })
}
