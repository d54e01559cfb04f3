import { type JavaClass, type JavaMethod, simpleName } from '../java/model.js'
import type { Role } from '../reach/uses.js'
import { descendantsOf, foreignSupertypes, memoized, type Program, rolesOf } from './program.js'
import { ofGusset, plain, type ShapeType, unknown } from './types.js'

export interface Signature {
  readonly parameters: readonly { readonly name: string; readonly type: ShapeType }[]
  readonly returns: ShapeType
}

const signature = (returns: ShapeType, parameters: Record<string, ShapeType>): Signature => ({
  parameters: Object.entries(parameters).map(([name, type]) => ({ name, type })),
  returns,
})

const context = ofGusset('ActionContext')
const intercepting = signature(plain('Promise', plain('string')), { invocation: ofGusset('ActionInvocation') })

/** For each role, the method that Gusset calls. It takes the place of a Java method of its name. */
const entryMethods: Partial<Record<Role, Readonly<Record<string, Signature>>>> = {
  interceptor: { intercept: intercepting, doIntercept: intercepting },
  result: { execute: signature(plain('void'), { context, action: plain('object') }) },
  converter: {
    convertFromString: signature(unknown, { text: plain('string'), context }),
    convertToString: signature(plain('string'), { value: unknown, context }),
  },
  validator: { isValid: signature(plain('boolean'), { value: unknown, owner: plain('object'), context }) },
  mapper: { getMapping: signature(ofGusset('ActionMapping'), { request: ofGusset('ActionRequest') }) },
}

const attributes = plain('Map', plain('string'), unknown)

/** From an interface of Struts to Gusset's, the subject of its `setX` or `withX`, and what that is given. */
const awareInterfaces = new Map<string, readonly [string, string, ShapeType]>([
  ['SessionAware', ['SessionAware', 'Session', ofGusset('Session')]],
  ['RequestAware', ['RequestAware', 'Request', attributes]],
  ['ApplicationAware', ['ApplicationAware', 'Application', attributes]],
  ['ParameterAware', ['ParametersAware', 'Parameters', ofGusset('Parameters')]],
  ['HttpParametersAware', ['ParametersAware', 'Parameters', ofGusset('Parameters')]],
  ['ParametersAware', ['ParametersAware', 'Parameters', ofGusset('Parameters')]],
  ['ServletRequestAware', ['ServletRequestAware', 'ServletRequest', ofGusset('ActionRequest')]],
  ['ServletResponseAware', ['ServletResponseAware', 'ServletResponse', ofGusset('ActionResponse')]],
  ['PrincipalAware', ['PrincipalAware', 'PrincipalProxy', ofGusset('PrincipalProxy')]],
  ['UploadedFilesAware', ['UploadedFilesAware', 'UploadedFiles', plain('[]', ofGusset('UploadedFile'))]],
])

/** The other interfaces that Gusset has too, each with the method that it asks for. */
const otherInterfaces = new Map<string, readonly [string, Signature] | undefined>([
  ['Preparable', ['prepare', signature(plain('void'), {})]],
  ['ParameterNameAware', ['acceptableParameterName', signature(plain('boolean'), { name: plain('string') })]],
  ['ParameterValueAware', ['acceptableParameterValue', signature(plain('boolean'), { value: plain('string') })]],
  ['ValidationWorkflowAware', ['getInputResultName', signature(plain('string'), {})]],
  ['ValidationErrorAware', ['actionErrorOccurred', signature(plain('string'), { resultName: plain('string') })]],
  ['NoParameters', undefined],
  ['Unchainable', undefined],
  ['WithLazyParams', undefined],
])

/** Gusset's interfaces that the class has in Java, each with the methods of which it needs one. */
export function frameworkInterfaces(program: Program, owner: JavaClass): Map<string, readonly string[]> {
  const found = new Map<string, readonly string[]>()
  for (const name of foreignSupertypes(program, owner)) {
    const [ours, subject] = awareInterfaces.get(name) ?? []
    if (ours) found.set(ours, [`set${subject}`, `with${subject}`])
    else if (name.endsWith('ModelDriven')) found.set('ModelDriven', ['getModel'])
    else if (otherInterfaces.has(name)) found.set(name, otherInterfaces.get(name)?.slice(0, 1).map(String) ?? [])
  }
  return found
}

/** The methods whose signatures are Gusset's in this class. A subclass's interface may be what asks for one. */
export const fixedSignatures = memoized((program, owner: JavaClass): ReadonlyMap<string, Signature> => {
  const fixed = new Map([...rolesOf(program, owner)].flatMap((role) => Object.entries(entryMethods[role] ?? {})))
  for (const name of new Set(descendantsOf(program, owner).flatMap((one) => foreignSupertypes(program, one)))) {
    const [, subject, type] = awareInterfaces.get(name) ?? []
    const other = otherInterfaces.get(name)
    if (other) fixed.set(...other)
    for (const prefix of type ? ['set', 'with'] : [])
      fixed.set(prefix + subject, signature(plain('void'), { value: type ?? unknown }))
  }
  return fixed
})

/** Of several Java methods with such a name, it is the one with as many parameters, else the first. */
export function fixedSignatureOf(program: Program, method: JavaMethod): Signature | undefined {
  const fixed = fixedSignatures(program, method.owner).get(method.name)
  if (!fixed || method.modifiers.has('static')) return undefined
  if (/^(?:execute|convert(?:From|To)String|getMapping)$/.test(method.name)) {
    return method.owner.methods.find(({ name }) => name === method.name) === method ? fixed : undefined
  }
  const isOverload = (other: JavaMethod): boolean =>
    other.name === method.name && other.parameters.length === fixed.parameters.length
  if (method.owner.methods.find(isOverload) !== method) return undefined
  return {
    ...fixed,
    parameters: fixed.parameters.map((one, index) => ({ ...one, name: method.parameters[index]?.name ?? one.name })),
  }
}

/** What the first class of a lineage extends in TypeScript. */
export function frameworkBase(program: Program, owner: JavaClass): ShapeType | undefined {
  const root = program.hierarchy.lineageOf(owner).at(-1) ?? owner
  const roles = rolesOf(program, root)
  const base = simpleName(program.hierarchy.foreignBaseOf(root)?.name ?? '')
  if (root.kind !== 'class') return undefined
  if (roles.has('exception')) return plain('Error')
  if (roles.has('interceptor')) {
    const overrides = descendantsOf(program, root).some(({ methods }) =>
      methods.some(({ name }) => name === 'doIntercept'),
    )
    return base === 'MethodFilterInterceptor' || (base && base !== 'AbstractInterceptor' && overrides)
      ? ofGusset('MethodFilterInterceptor')
      : undefined
  }
  return roles.has('action') && (base || root.file.path === undefined) ? ofGusset('ActionSupport') : undefined
}

/** The method that Gusset calls on a class of this role. */
export function entryMethodOf(program: Program, owner: JavaClass, role: Role): string | undefined {
  const filters = role === 'interceptor' && frameworkBase(program, owner)?.name === 'MethodFilterInterceptor'
  return filters ? 'doIntercept' : Object.keys(entryMethods[role] ?? {})[0]
}

const inheritedNames: Readonly<Record<string, string>> = {
  ActionSupport: `context locale getText hasKey actionErrors actionMessages fieldErrors addActionError addActionMessage
    addFieldError hasActionErrors hasActionMessages hasFieldErrors hasErrors clearErrorsAndMessages`,
  Error: 'name message stack cause',
}

/** Names that no member of the class can take, because the language or its base class has them. */
export const reservedNames = memoized((program, owner: JavaClass): ReadonlySet<string> => {
  const inherited = inheritedNames[frameworkBase(program, owner)?.name ?? ''] ?? ''
  return new Set(['constructor', 'prototype', '__proto__', 'then', ...inherited.split(/\s+/)])
})

export function isModelGetter(program: Program, { name, owner }: JavaMethod): boolean {
  return (
    name === 'getModel' &&
    descendantsOf(program, owner).some((one) => frameworkInterfaces(program, one).has('ModelDriven'))
  )
}
