import type { MethodFact } from '../classes/facts.js'
import { collectsErrors } from '../classes/roles.js'
import type { Params } from '../config/model.js'
import type { Build } from '../link/build.js'
import { hookMethod, prefixedMethod } from '../link/calls.js'
import { flagParam } from '../link/params.js'
import type { Route } from '../link/routes.js'
import { type Schema, schemasOf } from './schema.js'

/** What the `validation` interceptor is to run for a route. */
export interface Plan {
  readonly usesFiles: boolean
  /** Keeps only the rules with this `methodName`. */
  readonly onlyMethod: string | undefined
  readonly schemas: readonly Schema[]
  readonly methods: readonly MethodFact[]
}

/** None for a method marked `@SkipValidation`. */
export function planOf(build: Build, route: Route, params: Params): Plan | undefined {
  if (route.class.marksOfMethod(route.method.name).some(({ name }) => name === 'SkipValidation')) return undefined
  const flag = (name: string, fallback: boolean): boolean => flagParam(params, name, fallback, build.report)
  const declarative = flag('declarative', true)
  const methods = [
    prefixedMethod(route, ['validate', 'validateDo']),
    flag('alwaysInvokeValidate', true) ? hookMethod(route.class, 'validate') : undefined,
  ]
  return {
    usesFiles: declarative,
    onlyMethod: flag('validateAnnotatedMethodOnly', false) ? route.methodName : undefined,
    schemas: declarative ? schemasOf(route) : [],
    methods:
      flag('programmatic', true) && collectsErrors(route.class) ? methods.filter((method) => method !== undefined) : [],
  }
}
