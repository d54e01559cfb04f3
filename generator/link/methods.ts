import type { ClassFacts, MethodFact, TypeFact } from '../classes/facts.js'
import { isContext } from '../classes/roles.js'
import { stringType } from '../classes/types.js'
import type { AllowedMethods } from '../config/model.js'
import { capitalised, uncapitalised } from '../shared/strings.js'

/** The method that a name stands for: itself, else `doName`, else the `input` that `ActionSupport` supplies. */
export function findMethod(owner: ClassFacts, name: string): MethodFact | undefined {
  const { methods } = owner.shape
  const own = [methods.get(name), methods.get(`do${capitalised(name)}`)].find(
    (method) => method?.origin === 'application',
  )
  if (own) return own
  const inherited = methods.get('execute')
  if (name === 'execute') return inherited
  return name === 'input' && owner.roles.has('ActionSupport') && inherited
    ? standIn(name, 'ActionSupport', owner)
    : undefined
}

/** A method that the class lacks, and that generated code supplies. */
export function standIn(name: string, owner: 'ActionSupport' | 'UnknownHandler', { position }: ClassFacts): MethodFact {
  const signature = { parameters: [], returns: stringType, knownCodes: [], isAsync: false }
  return { name, owner, origin: 'gusset', marks: [], position, overloads: [signature], ...signature }
}

/** Why a method cannot be an action's, if it cannot. */
export function signatureProblem({ parameters, returns, origin }: MethodFact): string | undefined {
  if (origin === 'gusset') return undefined
  const extra = parameters.find(({ type }, index) => index > 0 || !isContext(type))
  if (extra) return `its parameter "${extra.name}" is not the ActionContext`
  return isOutcome(returns) ? undefined : 'what it returns is not a result'
}

function isOutcome(type: TypeFact): boolean {
  if (type.kind === 'union') return type.options.every(isOutcome)
  if (type.kind === 'enum') return type.members.every(({ value }) => typeof value === 'string')
  if (type.kind === 'object') return type.shape.methods.has('execute')
  return type.kind === 'string' || type.kind === 'nothing' || type.kind === 'unknown'
}

export function isAllowed({ any, names, patterns }: AllowedMethods, name: string): boolean {
  return any || names.has(name) || patterns.some((pattern) => pattern.test(name))
}

/** The methods that a request may choose, by the names that it would use. */
export function choosableMethods(owner: ClassFacts, allowed: AllowedMethods): Map<string, MethodFact> {
  const names = new Set(['execute', 'input'])
  for (const { name, origin } of owner.shape.methods.values()) {
    if (origin !== 'application') continue
    names.add(name)
    if (/^do\p{Lu}/u.test(name)) names.add(uncapitalised(name.slice(2)))
  }
  const choosable = new Map<string, MethodFact>()
  for (const name of names) {
    const method = isAllowed(allowed, name) ? findMethod(owner, name) : undefined
    if (!method || signatureProblem(method) || isLifecycle(owner, method)) continue
    // Only a name that the configuration spells out shows that `getAll()` is meant as an action.
    if (!/^(get|is|set)\p{Lu}/u.test(method.name) || allowed.names.has(name)) choosable.set(name, method)
  }
  return choosable
}

const lifecycleNames = new Set(['prepare', 'validate', 'init', 'destroy', 'getModel', 'toString', 'toJSON', 'valueOf'])
const lifecycleMarks = new Set(['Before', 'After', 'BeforeResult'])

function isLifecycle(owner: ClassFacts, { name, marks }: MethodFact): boolean {
  if (lifecycleNames.has(name) || marks.some((mark) => lifecycleMarks.has(mark.name))) return true
  const [, first = '', rest = ''] = /^(?:prepare|validate)(?:Do)?(\p{Lu})(.*)$/u.exec(name) ?? []
  return first !== '' && findMethod(owner, first.toLowerCase() + rest) !== undefined
}
