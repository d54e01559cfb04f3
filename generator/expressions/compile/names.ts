import { code } from '../../../templates/code.js'
import { isNullable, stringType, unknownType } from '../../classes/types.js'
import { unknownName } from '../../diagnostics/catalogue/expressions.js'
import { isPutIn } from '../attribute-names.js'
import { elObject, ognlObject } from '../implicit/objects.js'
import { anyAttribute, requestAttribute, sessionValue } from '../implicit/scopes.js'
import type { Scope, Value } from '../scope.js'
import { commonType } from '../types.js'
import { absent, compound, constant, constantOf, runtimeCall } from '../values.js'
import { type Compilation, unresolved } from './compilation.js'
import type { Named } from './members.js'
import { findOnStack, firstWith, namesOn } from './stack.js'

function* namesIn(scope: Scope): Iterable<string> {
  yield* namesOn(scope, 'properties')
  yield* scope.variables.keys()
}

function isAttribute({ build }: Scope, name: string): boolean {
  return isPutIn(build, 'any', name) || build.classes.sessionData().properties.has(name)
}

/** The stack, then the variables. */
export function ognlName(at: Named, compilation: Compilation): Value {
  const { name, position } = at
  const { scope } = compilation
  if (name === 'top') return scope.stack[0] ?? absent
  const { open, value } = findOnStack(at, compilation)
  const known =
    value ??
    scope.variables.get(name) ??
    (isPutIn(scope.build, 'request', name) ? requestAttribute(constant(name), scope) : undefined)
  if (open.length > 0) return firstWith(open, name, known)
  return known ?? unresolved(unknownName(position, name, namesIn(scope)), compilation)
}

/** `#name`. What an action has put in the request scope counts as a variable, as it does in Struts' context map. */
export function ognlVariable({ name, position }: Named, compilation: Compilation): Value {
  const { scope, item } = compilation
  if (name === 'this' || name === 'root') return (name === 'this' ? item : undefined) ?? scope.stack[0] ?? absent
  const known = scope.variables.get(name) ?? ognlObject(name, compilation)
  if (known) return known
  if (!isAttribute(scope, name)) {
    const candidates = [...scope.variables.keys(), 'session', 'request', 'application', 'parameters', 'attr']
    scope.build.report(
      unknownName(
        position,
        `#${name}`,
        candidates.map((each) => `#${each}`),
      ),
    )
  }
  return runtimeCall('requestAttribute', unknownType, code`context`, name)
}

/** The page's variables, the request scope, the stack, the session, the application. */
export function elName(at: Named, compilation: Compilation): Value {
  const { name, position } = at
  const { scope } = compilation
  const variable = elObject(name, compilation) ?? scope.variables.get(name)
  if (variable) return variable
  if (name === 'top') return scope.stack[0] ?? absent
  const key = constant(name, stringType)
  const { open, value } = findOnStack(at, compilation)
  if (open.length > 0) return firstWith(open, name, value ?? anyAttribute(key, scope))
  if (!value) {
    if (!isAttribute(scope, name)) scope.build.report(unknownName(position, name, namesIn(scope)))
    return anyAttribute(key, scope)
  }
  // Only a name that the application is seen to put in a scope is looked for there as well.
  const { build } = scope
  const isInSession =
    isNullable(value.type) && (isPutIn(build, 'session', name) || build.classes.sessionData().properties.has(name))
  const own = isInSession ? orElse(value, sessionValue(key, scope)) : value
  return isPutIn(build, 'request', name) ? orElse(requestAttribute(key, scope), own) : own
}

function orElse(first: Value, second: Value): Value {
  if (constantOf(first) === null) return second
  return compound(code`${first.code} ?? ${second.code}`, commonType([first.type, second.type]))
}
