import { code, member } from '../../../templates/code.js'
import { booleanType, doubleType, stringType } from '../../classes/types.js'
import { formatDate } from '../../messages/formats/dates.js'
import { formatNumber } from '../../messages/formats/numbers.js'
import { listLiteral, mapLiteral } from '../compile/collections.js'
import type { Compilation } from '../compile/compilation.js'
import { coerce, numberValue, textValue, truthValue } from '../conversions.js'
import { urlEncodedText } from '../markup.js'
import type { Value } from '../scope.js'
import type { Node } from '../tree.js'
import { dateType, decimalType, isInteger, longType } from '../types.js'
import { absent, argumentList, constant, constantOf, runtimeCall, withTraits } from '../values.js'

export const isJavaClass = (name: string): boolean =>
  /^javax?\.|^(?:Math|String|Integer|Long|Double|Float|Boolean|System)$/.test(name)

const simpleName = (name: string): string => name.replace(/^java\.(?:lang|util|math|text|net|time)\./, '')

const constants = new Map<string, Value>([
  ['Math.PI', constant(Math.PI)],
  ['Math.E', constant(Math.E)],
  ['Integer.MAX_VALUE', constant(2 ** 31 - 1)],
  ['Integer.MIN_VALUE', constant(-(2 ** 31))],
  ['Long.MAX_VALUE', constant(2n ** 63n - 1n)],
  ['Boolean.TRUE', constant(true)],
  ['Boolean.FALSE', constant(false)],
  ['BigDecimal.ZERO', { code: code`'0'`, type: decimalType }],
  ['BigDecimal.ONE', { code: code`'1'`, type: decimalType }],
])

const mathArities = new Map(
  Object.entries({
    random: 0,
    abs: 1,
    ceil: 1,
    floor: 1,
    round: 1,
    sqrt: 1,
    exp: 1,
    log: 1,
    log10: 1,
    max: 2,
    min: 2,
    pow: 2,
  }),
)

function math(name: string, args: readonly Value[]): Value | undefined {
  if (mathArities.get(name) !== args.length) return undefined
  const numbers = args.map(numberValue)
  const isWhole = name === 'round' || (/^(?:abs|max|min)$/.test(name) && numbers.every(({ type }) => isInteger(type)))
  return { code: code`${member(code`Math`, name)}(${argumentList(numbers)})`, type: isWhole ? longType : doubleType }
}

/** What `new Integer(x)` and `Integer.valueOf(x)` give, and so on. */
function boxed(className: string, value: Value, { scope }: Compilation): Value | undefined {
  if (/^(?:Integer|Long|Short)$/.test(className))
    return { code: code`(${coerce(value, longType, scope)})`, type: longType }
  if (/^(?:Double|Float)$/.test(className)) return { code: numberValue(value).code, type: doubleType }
  if (className === 'Boolean') return truthValue(value)
  if (className === 'BigDecimal') return { code: code`${textValue(value, scope.build).code}`, type: decimalType }
  return className === 'String' ? textValue(value, scope.build) : undefined
}

export function javaStatic(
  qualifiedName: string,
  name: string,
  args: readonly Value[] | undefined,
  compilation: Compilation,
): Value | undefined {
  const className = simpleName(qualifiedName)
  const call = `${className}.${name}`
  if (!args) return constants.get(call)
  const [first = absent] = args
  const { build } = compilation.scope
  if (className === 'Math') return math(name, args)
  if (call === 'System.currentTimeMillis') return { code: code`Date.now()`, type: longType }
  if (call === 'Arrays.asList' || call === 'List.of') return listLiteral(args)
  if (call === 'URLEncoder.encode') return runtimeCall('formEncoded', urlEncodedText, textValue(first, build))
  if (args.length !== 1) return undefined
  if (name === 'toString') return textValue(first, build)
  return /^(?:valueOf|parse[A-Z][a-z]+)$/.test(name) ? boxed(className, first, compilation) : undefined
}

export function javaConstruction(
  node: Node<'new'>,
  args: readonly Value[],
  compilation: Compilation,
): Value | undefined {
  const className = simpleName(node.className)
  const [first] = args
  if (!isJavaClass(node.className)) return undefined
  if (className === 'Date')
    return first ? runtimeCall('dateOf', dateType, first) : { code: code`new Date()`, type: dateType }
  if (/^(?:Array|Linked)List$/.test(className) && !first) return listLiteral([])
  if (/^(?:Linked)?HashMap$/.test(className) && !first) return mapLiteral([], [])
  if (!first) return undefined
  const format =
    className === 'SimpleDateFormat' ? formatDate : className === 'DecimalFormat' ? formatNumber : undefined
  if (!format) return boxed(className, first, compilation)
  const text = constantOf(first)
  const pattern = typeof text === 'string' ? { text, position: node.position } : first
  return withTraits(first, {
    call: (name, [value = absent]) =>
      name === 'format' ? { code: format(value, compilation.scope, { pattern }), type: stringType } : undefined,
  })
}

const sorts = new Map([
  ['String', 'string'],
  ['Boolean', 'boolean'],
  ['Date', 'date'],
  ['Map', 'map'],
  ...['Number', 'Integer', 'Long', 'Double', 'Float'].map((name) => [name, 'number'] as const),
  ...['Collection', 'List', 'Set'].map((name) => [name, 'collection'] as const),
])

export function javaInstanceTest(className: string, value: Value): Value | undefined {
  const sort = sorts.get(simpleName(className))
  return sort === undefined ? undefined : runtimeCall('isOfSort', booleanType, value, sort)
}
