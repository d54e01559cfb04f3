import { type JavaClass, type JavaType, simpleName } from '../java/model.js'
import type { Program } from './program.js'

/** A TypeScript type. An array is named `[]`. */
export interface ShapeType {
  readonly name: string
  readonly arguments: readonly ShapeType[]
  readonly isNullable: boolean
  /** Where it is imported from: a package, or the module of a migrated class. */
  readonly from?: string | JavaClass
  /** For `unknown`, the Java type that it stands for. */
  readonly java?: string
}

export const plain = (name: string, ...given: ShapeType[]): ShapeType => ({ name, arguments: given, isNullable: false })
export const ofGusset = (name: string, ...given: ShapeType[]): ShapeType => ({
  ...plain(name, ...given),
  from: 'gusset',
})
export const unknown = plain('unknown')

export const orNull = (type: ShapeType): ShapeType => ({ ...type, isNullable: type.name !== 'unknown' })
export const notNull = (type: ShapeType): ShapeType => ({ ...type, isNullable: false })
export const classOf = ({ from }: ShapeType): JavaClass | undefined => (typeof from === 'object' ? from : undefined)

const counterparts: readonly (readonly [string, ShapeType])[] = [
  ['void', plain('void')],
  ['String CharSequence StringBuffer StringBuilder char Character UUID', plain('string')],
  ['boolean Boolean', plain('boolean')],
  ['int Integer short Short byte Byte', ofGusset('Int')],
  ['long Long', ofGusset('Long')],
  ['double Double float Float Number', plain('number')],
  ['BigInteger', plain('bigint')],
  ['BigDecimal', ofGusset('Decimal')],
  [
    'Date Timestamp Time Calendar GregorianCalendar Instant LocalDateTime ZonedDateTime OffsetDateTime DateTime',
    plain('Date'),
  ],
  ['LocalDate', ofGusset('LocalDate')],
  ['List ArrayList LinkedList Vector Collection Iterable Queue Deque Stack', plain('[]', unknown)],
  ['Set HashSet LinkedHashSet TreeSet SortedSet', plain('Set', unknown)],
  [
    'Map HashMap LinkedHashMap TreeMap SortedMap Hashtable ConcurrentHashMap ConcurrentMap',
    plain('Map', unknown, unknown),
  ],
  ['Properties', plain('Map', plain('string'), plain('string'))],
  ['Throwable Exception RuntimeException', plain('Error')],
  ['InputStream ByteArrayInputStream FileInputStream', { ...plain('Readable'), from: 'node:stream' }],
  ['UploadedFile', ofGusset('UploadedFile')],
  ['Locale', ofGusset('Locale')],
  ['HttpServletRequest', ofGusset('ActionRequest')],
  ['HttpServletResponse', ofGusset('ActionResponse')],
  ['HttpSession', ofGusset('Session')],
  ['ActionContext', ofGusset('ActionContext')],
  ['ActionInvocation', ofGusset('ActionInvocation')],
]
const byJavaName = new Map(
  counterparts.flatMap(([names, type]) => names.split(' ').map((name) => [name, type] as const)),
)

/** What stands for a Java type where it cannot be null, as in a list. */
export function shapeOf(program: Program, type: JavaType): ShapeType {
  const given = type.arguments.map((one) => shapeOf(program, one))
  const name = simpleName(type.name)
  if (type.isVariable) return plain(name)
  if (name === '[]') return type.arguments[0]?.name === 'byte' ? plain('Uint8Array') : plain('[]', ...given)
  if (type.class) {
    if (!program.reach.files.has(type.class.file)) return { ...unknown, java: name }
    return { ...plain(name, ...given.slice(0, type.class.typeParameters.length)), from: type.class }
  }
  const counterpart = byJavaName.get(name)
  if (!counterpart) return name === 'Object' ? unknown : { ...unknown, java: name }
  return given.length === counterpart.arguments.length ? { ...counterpart, arguments: given } : counterpart
}

/** The same for a field, a parameter or a result: all but primitives may be null, as in Java. */
export function valueShapeOf(program: Program, type: JavaType): ShapeType {
  const isPrimitive = /^(?:void|boolean|char|byte|short|int|long|float|double)$/.test(type.name)
  return isPrimitive ? shapeOf(program, type) : orNull(shapeOf(program, type))
}

export const isNumber = (type: ShapeType): boolean => !classOf(type) && /^(?:Int|Long|number)$/.test(type.name)

export function isScalar(type: ShapeType): boolean {
  if (classOf(type)) return classOf(type)?.kind === 'enum'
  return isNumber(type) || /^(?:string|boolean|bigint|Decimal|Date|LocalDate)$/.test(type.name)
}

/** Whether they are the same but for null. */
export function isAlike(a: ShapeType, b: ShapeType): boolean {
  const isSame = a.name === b.name && a.from === b.from && a.arguments.length === b.arguments.length
  return isSame && a.arguments.every((one, index) => isAlike(one, b.arguments[index] ?? unknown))
}

/** Errs towards no. Java allowed the assignment, but its raw types and its libraries' subtypes are lost here. */
export function isAssignable({ hierarchy }: Program, source: ShapeType, target: ShapeType): boolean {
  if (target.name === 'unknown') return true
  if (source.isNullable && !target.isNullable) return false
  const [from, to] = [classOf(source), classOf(target)]
  if (from && to && to.typeParameters.length === 0)
    return from.kind !== 'enum' ? hierarchy.isSubtype(from, to) : from === to
  return isAlike(source, target) || (target.name === 'number' && isNumber(source))
}
