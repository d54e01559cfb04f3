import { toIdentifier } from '../../../templates/code.js'
import { accessorOf, annotationOf, isStatic, type JavaMethod, type JavaType, simpleName } from '../java/model.js'
import { decorate, isGuard } from './annotations.js'
import { notPorted, translateBody } from './bodies.js'
import { fieldNamed, plainFieldOf, takesBean } from './fields.js'
import { fixedSignatureOf, isModelGetter, type Signature } from './framework.js'
import { boundModelType, boundSetterType } from './params.js'
import { descendantsOf, type Program, rolesOf } from './program.js'
import { methodName, slotOf, typeIn, type Visible, visibleMethods } from './slots.js'
import { block, jsdoc } from './text.js'
import { classOf, notNull, type ShapeType, valueShapeOf } from './types.js'
import type { Site } from './values.js'

export function signatureOf(program: Program, visible: Visible): Signature {
  const { method } = visible
  const fixed = fixedSignatureOf(program, method)
  if (fixed) return fixed
  const shape = (type: JavaMethod['returns']): ShapeType => valueShapeOf(program, typeIn(program, visible, type))
  const parameters = method.parameters.map(({ name, type }) => ({ name, type: shape(type) }))
  const returns = valueShapeOf(program, resultOf(program, visible))
  // Before generics, a model was declared as `Object`.
  const model =
    isModelGetter(program, method) && returns.name === 'unknown' && !visible.via
      ? fieldNamed(program, method.owner, plainFieldOf(method) ?? '')
      : undefined
  const isOutcome =
    method.returns.name === 'String' && parameters.length === 0 && !accessorOf(method) && !isStatic(method)
  const isUniform = slotOf(program, method).methods.every((one) => one.returns.name === 'String')
  return { parameters, returns: model?.type ?? (isOutcome && isUniform ? notNull(returns) : returns) }
}

/** Java lets a raw `List` override a `List<Order>`. TypeScript needs the arguments again. */
function resultOf(program: Program, visible: Visible): JavaType {
  const { method, via } = visible
  const own = typeIn(program, visible, method.returns)
  const { methods } = slotOf(program, method)
  if (via || own.arguments.length > 0 || methods.length === 1) return own
  const overridden = visibleMethods(program, method.owner).filter((other) => methods.includes(other.method))
  const types = overridden.map((other) => typeIn(program, other, other.method.returns))
  return types.find((type) => simpleName(type.name) === simpleName(own.name) && type.arguments.length > 0) ?? own
}

export function parameterList({ imports }: Site, parameters: Signature['parameters']): string {
  return `(${parameters.map(({ name, type }) => `${toIdentifier(name)}: ${imports.type(type)}`).join(', ')})`
}

export function headingOf(
  site: Site,
  name: string,
  { parameters, returns }: Signature,
  typeParameters: readonly string[] = [],
): string {
  const generics = typeParameters.length > 0 ? `<${typeParameters.join(', ')}>` : ''
  return `${name}${generics}${parameterList(site, parameters)}: ${site.imports.type(returns)}`
}

/** What only a subclass could call is `protected`; TypeScript has nothing between that and public. */
export function restriction({ program, owner }: Site): string {
  return descendantsOf(program, owner).length > 1 || owner.modifiers.has('abstract') ? 'protected ' : 'private '
}

function modifiersOf(site: Site, method: JavaMethod): string {
  const { methods } = slotOf(site.program, method)
  const isHidden = ({ modifiers }: JavaMethod): boolean => modifiers.has('private') || modifiers.has('protected')
  const isCalled = annotationOf(
    method,
    'PostConstruct',
    'PreDestroy',
    'Before',
    'After',
    'BeforeResult',
    'Autowired',
    'Resource',
  )
  // A request must not be able to name a method that Java kept within its package.
  const isOpen =
    isCalled ||
    methods.some((one) => one.modifiers.has('public') && site.program.hierarchy.isSubtype(method.owner, one.owner))
  const isLocal = !isOpen && (isHidden(method) || rolesOf(site.program, site.owner).has('action'))
  const isShared = methods.length > 1 || !method.modifiers.has('private')
  return `${isLocal ? (isShared ? 'protected ' : 'private ') : ''}${isStatic(method) ? 'static ' : ''}`
}

/** A method of a class. One that it inherits from an interface is written too, since TypeScript inherits none. */
export function writeMethod(site: Site, visible: Visible, mustBePorted = false): string[] {
  const { program, owner } = site
  const { method, via } = visible
  const name = methodName(program, method)
  const signature = signatureOf(program, visible)
  const [given] = signature.parameters
  const property = accessorOf(method)
  const isInjected =
    given &&
    property &&
    classOf(given.type) &&
    takesBean(program, owner, property.property, given.type, method.annotations)
  const inner =
    given && isInjected ? { ...signature, parameters: [{ ...given, type: notNull(given.type) }] } : signature
  const parameters = inner.parameters.map((one) => ({
    ...one,
    type: via ? one.type : boundSetterType(program, method, one.type),
  }))
  const returns = via ? signature.returns : boundModelType(program, method, signature.returns)
  const heading = headingOf(site, name, { parameters, returns }, method.typeParameters)
  const notes = via ? [] : jsdoc(method.javadoc)
  if (method.body === undefined && !method.modifiers.has('native') && owner.modifiers.has('abstract')) {
    return [...notes, ...decorate(site, method, 'none'), `${modifiersOf(site, method)}abstract ${heading}`]
  }

  const isGuarded = method.annotations.some(isGuard)
  const isTrivial = !mustBePorted && !isGuarded && method.body !== undefined
  const body = (isTrivial ? translateBody(site, method, inner) : undefined) ?? notPorted(site, name, method.body ?? '')
  const decorators = decorate(site, method, isStatic(method) ? 'none' : 'method', property && given?.type)
  return [...notes, ...decorators, ...block(modifiersOf(site, method) + heading, body)]
}
