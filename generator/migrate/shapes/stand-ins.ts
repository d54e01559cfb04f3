import { isIdentifier } from '../../../templates/code.js'
import { capitalised } from '../../shared/strings.js'
import { accessorOf, type JavaClass } from '../java/model.js'
import { isValidation } from './annotations.js'
import { notPorted } from './bodies.js'
import { fieldsOf } from './fields.js'
import { entryMethodOf, fixedSignatures, frameworkBase, reservedNames } from './framework.js'
import { headingOf } from './methods.js'
import { type Program, rolesOf } from './program.js'
import { methodName } from './slots.js'
import { block } from './text.js'
import type { Site } from './values.js'

// What the configuration expects of a class, and Java took from a jar or from an annotation.

function methodNames(program: Program, owner: JavaClass): Set<string> {
  return new Set(
    program.hierarchy.lineageOf(owner).flatMap(({ methods }) => methods.map((one) => methodName(program, one))),
  )
}

function hasUnseenPart({ hierarchy }: Program, owner: JavaClass): boolean {
  return owner.file.path === undefined || !/^(?:|.*\bActionSupport)$/.test(hierarchy.foreignBaseOf(owner)?.name ?? '')
}

/** Fields for the `<param>`s and bean properties that a base class in a jar took. */
export function missingFields({ program, owner }: Site): string[] {
  const lineage = program.hierarchy.lineageOf(owner)
  const roles = rolesOf(program, owner)
  if (!hasUnseenPart(program, owner) && !roles.has('result')) return []
  const taken = new Set([
    ...methodNames(program, owner),
    ...reservedNames(program, owner),
    ...lineage.flatMap((one) => fieldsOf(program, one).map(({ name }) => name)),
    ...lineage.flatMap(({ methods }) =>
      methods.flatMap((one) => (accessorOf(one)?.writes && accessorOf(one)?.property) || []),
    ),
    ...(frameworkBase(program, owner)?.name === 'MethodFilterInterceptor' ? ['includeMethods', 'excludeMethods'] : []),
    ...(roles.has('validator') ? ['fieldName'] : []),
  ])
  return [...program.reach.expectationsOf(owner).properties]
    .filter(([name, setting]) => setting !== 'bean' && isIdentifier(name) && !taken.has(name))
    .map(([name]) => `${name}: string | null = null`)
}

/** The methods that routes call and that the class does not have, each throwing until it is written. */
export function missingMethods(site: Site): string[][] {
  const { program, owner } = site
  const { methods } = program.reach.expectationsOf(owner)
  const has = methodNames(program, owner)
  const origin = program.hierarchy.foreignBaseOf(owner)?.name
  const hint = origin ? `In Java, ${origin} did this.` : ''
  const entries = [...rolesOf(program, owner)].flatMap((role) => {
    const name = entryMethodOf(program, owner, role) ?? ''
    const signature = fixedSignatures(program, owner).get(name)
    if (!signature || has.has(name) || owner.modifiers.has('abstract')) return []
    return [block(headingOf(site, name, signature), notPorted(site, name, hint))]
  })
  const isDeclared = (name: string): boolean => has.has(name) || has.has(`do${capitalised(name)}`)
  const actions = [...methods]
    .filter(
      (name) =>
        hasUnseenPart(program, owner) &&
        isIdentifier(name) &&
        !isDeclared(name) &&
        !reservedNames(program, owner).has(name),
    )
    .map((name) => block(`${name}(): string`, notPorted(site, name, hint)))
  const hasOwnValidate = owner.methods.some((one) => methodName(program, one) === 'validate')
  const validation = hasValidationAnnotations(program, owner) && !hasOwnValidate
  return [
    ...entries,
    ...actions,
    ...(validation ? [block('validate(): void', notPorted(site, 'validate', validationHint))] : []),
  ]
}

const validationHint = 'Check here, or in a schema, what the validation annotations of this class asked for.'

/** Gusset has no such annotations, and an action that ran without them would take any input. */
export function hasValidationAnnotations(program: Program, owner: JavaClass): boolean {
  const members = [...owner.fields, ...owner.methods]
  return rolesOf(program, owner).has('action') && members.some(({ annotations }) => annotations.some(isValidation))
}
