import { array, code, local } from '../../../templates/code.js'
import { arrayType, intType, spell } from '../../classes/types.js'
import { numberValue, truthValue } from '../conversions.js'
import { iterationOf } from '../iteration.js'
import type { Value } from '../scope.js'
import type { Node } from '../tree.js'
import { commonType, mapType, nothingType } from '../types.js'
import { argumentList, bare, runtimeCall } from '../values.js'
import { type Compilation, compileOperand, stepFrom, strictly, withStack } from './compilation.js'

export function listLiteral(items: readonly Value[]): Value {
  const element = commonType(items.map(({ type }) => type))
  // The compiler would take a bare `[]` or `[undefined]` for an array of `any` or of `never`.
  const isVague = element.kind === 'unknown' || element.kind === 'nothing'
  const source = code`[${argumentList(items)}]`
  return { code: isVague ? code`(${source} as ${spell(element)}[])` : source, type: arrayType(element) }
}

export function mapLiteral(keys: readonly Value[], values: readonly Value[]): Value {
  const key = commonType(keys.map(({ type }) => type))
  const value = commonType(values.map(({ type }) => type))
  const entries = keys.map((each, index) => code`[${argumentList([each, values[index]])}]`)
  return { code: code`new Map<${spell(key)}, ${spell(value)}>(${array(entries)})`, type: mapType(key, value) }
}

/** Views iterate over `new int[5]` to repeat something. */
export function blankArray({ className, length }: Node<'blankArray'>, compilation: Compilation): Value {
  const count = numberValue(compileOperand(length, compilation))
  const isNumber = /^(?:int|long|short|byte|double|float)$/.test(className)
  return runtimeCall('repeated', arrayType(isNumber ? intType : nothingType), isNumber ? 0 : undefined, count)
}

/** A projection or a selection. The item is on top of the stack, and is `#this`. */
export function projection({ keeps, target, body }: Node<'each'>, compilation: Compilation): Value {
  const { scope } = compilation
  return stepFrom(compilation.compile(target, compilation), compilation, (collection) => {
    const isMap = collection.type.kind === 'map' || collection.type.kind === 'record'
    const source = isMap ? runtimeCall('valuesOf', arrayType(collection.type.value), collection) : collection
    const { items, element } = iterationOf(source)
    const item = { code: itemName(scope.stack.length), type: element }
    const inner = { ...strictly(compilation), item, scope: withStack(scope, [item, ...scope.stack]) }
    const result = compilation.compile(body, inner)
    if (keeps === 'results') {
      return { code: code`${items}.map((${item.code}) => ${bare(result)})`, type: arrayType(result.type) }
    }
    const kept = code`${items}.filter((${item.code}): boolean => ${bare(truthValue(result))})`
    const ends = { all: kept, first: code`${kept}.slice(0, 1)`, last: code`${kept}.slice(-1)` }
    return { code: ends[keeps], type: arrayType(element) }
  })
}

/** The `$` keeps it apart from a view's variables, and the number from an enclosing item. */
const itemName = (depth: number): Value['code'] => local(`$item${depth}`)
