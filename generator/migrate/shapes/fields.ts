import {
  type Annotation,
  accessorOf,
  annotationOf,
  isStatic,
  type JavaClass,
  type JavaField,
  type JavaMethod,
  simpleName,
} from '../java/model.js'
import { compact } from '../java/tokens.js'
import { injectionAnnotations } from '../reach/reach.js'
import { fixedSignatureOf, fixedSignatures, isModelGetter, reservedNames } from './framework.js'
import { descendantsOf, memoized, type Program, rolesOf, settingOf } from './program.js'
import { methodName, slotOf } from './slots.js'
import { freeName } from './text.js'
import { classOf, isAlike, isScalar, notNull, ofGusset, orNull, plain, type ShapeType, valueShapeOf } from './types.js'

/** What becomes of an instance field and its plain accessors. */
export interface Field {
  readonly java: JavaField
  readonly name: string
  readonly type: ShapeType
  readonly isReadable: boolean
  readonly isWritable: boolean
  /** The accessors that the field takes the place of. */
  readonly accessors: readonly JavaMethod[]
  /** Its own, and those of these accessors. */
  readonly annotations: readonly Annotation[]
  /** A bean goes there, or what an `*Aware` interface hands over. */
  readonly source: 'bean' | 'interceptor' | undefined
  /** It holds what only Java has, such as a session factory or a logger, so it is left as a comment. */
  readonly isLeftOut: boolean
  /** The field of a base class that has the same name and type. */
  readonly inherited: Field | undefined
}

export const isPublic = ({ isReadable, isWritable }: Field): boolean => isReadable || isWritable

/** The name of the field that a method only returns, or only sets to its parameter. */
export function plainFieldOf({ body = '', parameters }: JavaMethod): string | undefined {
  const code = compact(body)
  const [parameter] = parameters
  if (!parameter) return /^return[ (]\(?(?:this\.)?([\p{L}\p{N}_$]+)\)?;$/u.exec(code)?.[1]
  const [, self, field, value] = /^(this\.)?([\p{L}\p{N}_$]+)=([\p{L}\p{N}_$]+);$/u.exec(code) ?? []
  return value === parameter.name && (self || field !== value) ? field : undefined
}

/** Whether a bean goes into a property. */
export function takesBean(
  program: Program,
  owner: JavaClass,
  name: string,
  type: ShapeType,
  annotations: readonly Annotation[],
): boolean {
  if (annotationOf({ annotations }, ...injectionAnnotations) || settingOf(program, owner, name) === 'bean') return true
  const held = classOf(type)
  if (isScalar(type) || (type.arguments.length > 0 && !held)) return false
  return program.reach.beans.has(name) && (!held || held.kind === 'interface' || rolesOf(program, held).has('bean'))
}

/** The names of methods in the class, above it and below it. TypeScript, unlike Java, keeps fields apart from them. */
const methodNames = memoized((program, owner: JavaClass): ReadonlySet<string> => {
  const relatives = descendantsOf(program, owner).flatMap((one) => program.hierarchy.familyOf(one))
  const methods = [...new Set(relatives)].flatMap((one) => one.methods.filter((method) => !isStatic(method)))
  const asked = descendantsOf(program, owner).flatMap((one) => [...program.reach.expectationsOf(one).methods])
  return new Set([
    ...methods.map((method) => methodName(program, method)),
    ...fixedSignatures(program, owner).keys(),
    ...asked,
    'execute',
    'validate',
  ])
})

export const fieldsOf: (program: Program, owner: JavaClass) => readonly Field[] = memoized((program, owner) => {
  const above = program.hierarchy
    .lineageOf(owner)
    .slice(1)
    .flatMap((base) => fieldsOf(program, base))
  const fields: Field[] = []
  for (const java of owner.fields.filter((one) => !isStatic(one))) {
    const isTaken = (name: string): boolean =>
      methodNames(program, owner).has(name) ||
      reservedNames(program, owner).has(name) ||
      fields.some((one) => one.name === name)
    const wanted = describe(program, java, true)
    const inherited = above.find(({ name, isLeftOut }) => name === wanted.name && !isLeftOut)
    if (!isTaken(wanted.name) && (!inherited || canShare(inherited, wanted))) fields.push({ ...wanted, inherited })
    else {
      const name = freeName(`${java.name}Value`, (one) => isTaken(one) || above.some((field) => field.name === one))
      fields.push({ ...describe(program, java, false), name })
    }
  }
  return fields
})

function canShare(inherited: Field, own: Field): boolean {
  const isSame = isAlike(inherited.type, own.type) && inherited.type.isNullable === own.type.isNullable
  return isSame && inherited.source === own.source && (isPublic(inherited) ? isPublic(own) : own.source !== 'bean')
}

/** A field that cannot have the name of its property keeps its accessors. */
function describe(program: Program, java: JavaField, folds: boolean): Field {
  const { owner, modifiers } = java
  const declared = valueShapeOf(program, program.sources.resolve(java.type, owner))
  const plainOnes = owner.methods.filter((method) => !isStatic(method) && plainFieldOf(method) === java.name)
  const [handedOver] = plainOnes.flatMap((method) => fixedSignatureOf(program, method)?.parameters ?? [])
  const candidates = plainOnes.filter((method) => folds && isFoldable(program, method, declared))
  const properties = candidates.map((method) => accessorOf(method)?.property)
  const name = properties.includes(java.name) ? java.name : (properties[0] ?? java.name)
  const accessors = candidates.filter((_, index) => properties[index] === name)
  const annotations = [java, ...accessors].flatMap((one) => one.annotations)

  const generated = (kind: string): boolean => [java, owner].some((one) => annotationOf(one, kind, 'Data'))
  const has = (writes: boolean): boolean =>
    folds &&
    (modifiers.has('public') ||
      generated(writes ? 'Setter' : 'Getter') ||
      accessors.some((one) => accessorOf(one)?.writes === writes))
  const isBean =
    !handedOver &&
    (has(true) || annotationOf(java, ...injectionAnnotations) !== undefined) &&
    takesBean(program, owner, name, declared, annotations)
  const isWritable = isBean || (has(true) && !modifiers.has('final'))
  const type = handedOver
    ? orNull(handedOver.type)
    : isWritable && rolesOf(program, owner).has('action')
      ? asUpload(declared)
      : declared
  return {
    java,
    name,
    type: isBean && classOf(type) ? asBean(program, type) : type,
    isReadable: has(false),
    isWritable,
    accessors,
    annotations,
    source: handedOver ? 'interceptor' : isBean ? 'bean' : undefined,
    isLeftOut: (isBean && declared.java !== undefined) || isLogger(java),
    inherited: undefined,
  }
}

export const isLogger = ({ type }: JavaField): boolean => /^(?:Log|Logger)$/.test(simpleName(type.name))

/** It stays a method if an interface declares it, or another class gives it a body that is not plain. */
function isFoldable(program: Program, method: JavaMethod, fieldType: ShapeType): boolean {
  const accessor = accessorOf(method)
  const type = program.sources.resolve(method.parameters[0]?.type ?? method.returns, method.owner)
  if (!accessor || !method.modifiers.has('public') || isModelGetter(program, method)) return false
  const isPlain = (one: JavaMethod): boolean => one.owner.fields.some(({ name }) => name === plainFieldOf(one))
  return (
    slotOf(program, method).methods.every(isPlain) &&
    isAlike(valueShapeOf(program, type), fieldType) &&
    !fixedSignatureOf(program, method)
  )
}

/** Java gives one generic bean to a `Store<Order>` and to a `Store<User>`. TypeScript can only if both are raw. */
function asBean(program: Program, type: ShapeType): ShapeType {
  const wanted = classOf(type)
  const isOpen = wanted && descendantsOf(program, wanted).every(({ typeParameters }) => typeParameters.length > 0)
  return notNull(isOpen ? { ...type, arguments: [] } : type)
}

/** A `File` that a request sets is an upload. */
function asUpload(type: ShapeType): ShapeType {
  if (type.java === 'File') return orNull(ofGusset('UploadedFile'))
  return type.name === '[]' && type.arguments[0]?.java === 'File' ? orNull(plain('[]', ofGusset('UploadedFile'))) : type
}

/** The field, of the class or of a base class, that a name in its Java means. */
export function fieldNamed(program: Program, owner: JavaClass, name: string): Field | undefined {
  return program.hierarchy
    .lineageOf(owner)
    .flatMap((one) => fieldsOf(program, one))
    .find(({ java }) => java.name === name)
}
