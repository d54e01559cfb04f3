import { type Annotation, accessorOf, annotationOf, type JavaClass, type JavaMethod } from '../java/model.js'
import { type Field, fieldsOf, isPublic, takesBean } from './fields.js'
import { fixedSignatureOf, isModelGetter, reservedNames } from './framework.js'
import { descendantsOf, type Program, rolesOf, settingOf } from './program.js'
import { methodName, typeIn, visibleMethods } from './slots.js'
import { classOf, isScalar, ofGusset, plain, type ShapeType, valueShapeOf } from './types.js'

/** The field's type, as a `Param` if Struts would have let a request set it. */
export function boundFieldType(program: Program, field: Field): ShapeType {
  const { java, name, type, source, isWritable, isReadable } = field
  const setter = java.owner.methods.find((method) => accessorOf(method)?.property === name && isSetter(program, method))
  // Struts also goes through a getter, into an object that is there already.
  const isOpen =
    isWritable || setter || (isReadable && classOf(type)?.kind === 'class' && java.initializer !== undefined)
  const annotations = [...field.annotations, ...(setter?.annotations ?? [])]
  return isOpen && isPublic(field) && !source ? asParam(program, java.owner, name, type, annotations) : type
}

/** The same for the parameter of a setter that stays a method. */
export function boundSetterType(program: Program, method: JavaMethod, type: ShapeType): ShapeType {
  const { owner } = method
  const property = accessorOf(method)?.property ?? ''
  if (!isSetter(program, method)) return type
  const annotations = owner.methods.flatMap((one) => (accessorOf(one)?.property === property ? one.annotations : []))
  return asParam(program, owner, property, type, annotations)
}

/** The same for `getModel()`, through which Struts set `model.name`. A type parameter counts by what subclasses give. */
export function boundModelType(program: Program, method: JavaMethod, type: ShapeType): ShapeType {
  const { owner } = method
  if (!isModelGetter(program, method) || program.requiresAnnotations) return type
  const models = descendantsOf(program, owner)
    .filter((one) => !one.modifiers.has('abstract') && (one !== owner || owner.typeParameters.length === 0))
    .map((one) => program.hierarchy.supertypesOf(one).find((via) => via.class === owner))
    .map((via) => (classOf(type) ? type : valueShapeOf(program, typeIn(program, { method, via }, method.returns))))
  const isOpen = models.length > 0 && models.every((model) => classOf(model) && isBindable(program, model, Infinity))
  return isOpen ? ofGusset('Param', type) : type
}

function isSetter(program: Program, method: JavaMethod): boolean {
  const isCallable = method.modifiers.has('public') && methodName(program, method) === method.name
  return accessorOf(method)?.writes === true && isCallable && !fixedSignatureOf(program, method)
}

function asParam(
  program: Program,
  owner: JavaClass,
  name: string,
  type: ShapeType,
  annotations: readonly Annotation[],
): ShapeType {
  const mark = annotationOf({ annotations }, 'StrutsParameter')
  const depth = Number(program.constants.valueOf(String(mark?.values.get('depth') ?? 0), owner) ?? 0)
  const upload = /^(.+)(?:FileName|ContentType)$/.exec(name)?.[1]
  const isClosed =
    !rolesOf(program, owner).has('action') ||
    (program.requiresAnnotations && !mark) ||
    reservedNames(program, owner).has(name) ||
    annotationOf({ annotations }, 'Value', 'Blocked') ||
    takesBean(program, owner, name, type, annotations) ||
    settingOf(program, owner, name) === 'text' ||
    fieldsOf(program, owner).some(
      (one) => one.name === upload && [one.type, ...one.type.arguments].some(({ name }) => name === 'UploadedFile'),
    )
  if (
    isClosed ||
    [type, ...getterTypes(program, owner, name)].some(
      (one) => !isBindable(program, one, program.requiresAnnotations ? depth : Infinity),
    )
  )
    return type
  const isLimited = program.requiresAnnotations && !isScalar(type)
  return isLimited ? ofGusset('Param', type, plain(String(depth))) : ofGusset('Param', type)
}

/** A property has the type of its getter, which in Java need not be its setter's. */
function getterTypes(program: Program, owner: JavaClass, name: string): ShapeType[] {
  return descendantsOf(program, owner)
    .flatMap((one) => visibleMethods(program, one))
    .filter(({ method }) => method.parameters.length === 0 && accessorOf(method)?.property === name)
    .map((getter) => valueShapeOf(program, typeIn(program, getter, getter.method.returns)))
}

/** Whether text can become it, or a part of it. A `Param` that nothing can set would fail the build. */
function isBindable(program: Program, type: ShapeType, depth: number, seen = new Set<JavaClass>()): boolean {
  const owner = classOf(type)
  if (isScalar(type)) return true
  if (depth < (owner || type.name === 'Map' ? 1 : 0)) return false
  if (!owner) {
    const [key, value = key] = type.arguments
    return (
      key !== undefined &&
      value !== undefined &&
      (type.name !== 'Map' || isScalar(key)) &&
      isBindable(program, value, depth - 1, seen)
    )
  }
  if (seen.has(owner) || rolesOf(program, owner).has('bean')) return false
  seen.add(owner)
  return program.hierarchy.lineageOf(owner).some((one) => {
    const setters = one.methods.filter((method) => isSetter(program, method)).flatMap(({ parameters }) => parameters)
    const types = [
      ...fieldsOf(program, one).flatMap((field) => (field.isWritable && !field.source ? field.type : [])),
      ...setters
        .map((parameter) => valueShapeOf(program, program.sources.resolve(parameter.type, one)))
        .filter(isScalar),
    ]
    return types.some((member) => isBindable(program, member, depth - 1, seen))
  })
}
