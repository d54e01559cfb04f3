import { code, member } from '../../../templates/code.js'
import type { TypeFact } from '../../classes/facts.js'
import { type Compilation, memberStep, stepFrom } from '../compile/compilation.js'
import { asPrimitive, enumAsName, numberValue, textValue } from '../conversions.js'
import type { Value } from '../scope.js'
import { isOpen } from '../types.js'
import { argumentList, traitsOf } from '../values.js'
import { collectionMethods, mapMethods, openMethods } from './collection-methods.js'
import { type JavaMethod, type JavaMethods, mapProperties } from './method.js'
import { dateMethods, enumMethods, numberMethods, objectMethods } from './object-methods.js'
import { stringMethods } from './string-methods.js'

/** Where to look for the methods of a type's Java counterpart, the most specific first. */
function familiesOf(type: TypeFact): readonly JavaMethods[] {
  switch (type.kind) {
    case 'string':
    case 'markup':
      return [stringMethods, objectMethods]
    case 'enum':
      return [enumMethods, objectMethods, stringMethods, numberMethods]
    case 'array':
    case 'set':
    case 'iterable':
      return [collectionMethods, objectMethods]
    case 'map':
    case 'record':
      return [mapMethods, objectMethods]
    case 'number':
    case 'bigint':
    case 'decimal':
      return [numberMethods, objectMethods]
    case 'date':
    case 'localDate':
      return [dateMethods, objectMethods]
    case 'unknown':
      return [openMethods, objectMethods, stringMethods, numberMethods, dateMethods]
    default:
      return [objectMethods]
  }
}

export const javaMethodNames = (type: TypeFact): string[] => familiesOf(type).flatMap((family) => Object.keys(family))

/** One of Java's everyday methods, on the TypeScript counterpart of its class. */
export function javaMethod(
  target: Value,
  name: string,
  args: readonly Value[],
  compilation: Compilation,
): Value | undefined {
  const family = familiesOf(target.type).find((each) => Object.hasOwn(each, name))
  const method = family?.[name]
  const fits = method && args.length <= method.takes.length && args.length >= method.takes.replace(/[A-Z]/g, '').length
  if (!fits) return undefined
  const values = args.map((value, index) => {
    const sort = method.takes.charAt(index).toLowerCase()
    return sort === 't' ? textValue(value, compilation.scope.build) : sort === 'n' ? numberValue(value) : value
  })
  return apply(method, family === stringMethods ? stringReceiver(target, compilation) : target, values, compilation)
}

function stringReceiver(target: Value, { scope }: Compilation): Value {
  const value = enumAsName(target, scope.build)
  return value.type.kind === 'string' ? value : textValue(value, scope.build)
}

function apply(method: JavaMethod, target: Value, args: readonly Value[], compilation: Compilation): Value {
  if ('compile' in method) return stepFrom(target, compilation, (self) => method.compile(self, args, compilation))
  return memberStep(target, compilation, method.returns, (self, optional) =>
    method.isProperty
      ? member(self, method.native, optional)
      : code`${member(self, method.native, optional)}(${argumentList(args)})`,
  )
}

const pseudoProperties = new Map([
  ['class', 'getClass'],
  ['size', 'size'],
  ['length', 'length'],
  ['isEmpty', 'isEmpty'],
  ['empty', 'isEmpty'],
  ['blank', 'isBlank'],
  ['keys', 'keySet'],
  ['keySet', 'keySet'],
  ['values', 'values'],
  ['iterator', 'iterator'],
  ['time', 'getTime'],
  ['year', 'getYear'],
  ['month', 'getMonth'],
  ['date', 'getDate'],
  ['day', 'getDay'],
  ['hours', 'getHours'],
  ['minutes', 'getMinutes'],
  ['seconds', 'getSeconds'],
  ['monthValue', 'getMonthValue'],
  ['dayOfMonth', 'getDayOfMonth'],
])

/** `list.size`, `map.keys`, `date.time` and the like. */
export function javaProperty(target: Value, name: string, compilation: Compilation): Value | undefined {
  const { type } = target
  if (isOpen(type) || ((type.kind === 'map' || type.kind === 'record') && !mapProperties.has(name))) return undefined
  const method = pseudoProperties.get(name)
  if (!method || asPrimitive(target).type.kind === 'enum') return undefined
  return javaMethod(traitsOf(target).items ?? target, method, [], compilation)
}

export function javaPropertyNames(type: TypeFact): string[] {
  const methods = javaMethodNames(type)
  return [...pseudoProperties].filter(([, method]) => methods.includes(method)).map(([name]) => name)
}
