import { isBuiltIn } from '../config/built-in-id.js'
import type { Position } from '../diagnostics/diagnostic.js'
import { filteredOut } from '../interceptors/method-filter.js'
import type { Build } from '../link/build.js'
import { flagParam, plainParams } from '../link/params.js'
import type { Route } from '../link/routes.js'
import { aliasFor, readValidationFiles } from './files.js'
import { planOf } from './plan.js'

/** One thing that validates a route. */
export interface RouteValidator {
  readonly kind: 'rule' | 'schema' | 'method'
  /** A rule's type, such as `stringlength`; the name of a schema's property; the name of a method. */
  readonly name: string
  readonly field: string | undefined
  readonly params: Readonly<Record<string, string>>
  readonly shortCircuit: boolean
  readonly position: Position
}

/** What validates a route, in the order that it runs. A visitor is listed, and not the rules that it leads to. */
export function validatorsOf(build: Build, route: Route): RouteValidator[] {
  const config = route.config.interceptors
    .filter(isBuiltIn('validation'))
    .find(({ params }) => !flagParam(params, 'disabled', false, build.report) && !filteredOut(params, route))
  const plan = config && planOf(build, route, config.params)
  if (!plan) return []
  const files = plan.usesFiles ? readValidationFiles(build, route.class.shape, aliasFor(build, route.name)).rules : []
  const rules = files.filter(({ params }) => !plan.onlyMethod || params.get('methodName')?.text === plan.onlyMethod)
  const member = (
    kind: 'schema' | 'method',
    { name, position }: { name: string; position: Position },
  ): RouteValidator => ({
    kind,
    name,
    field: undefined,
    params: {},
    shortCircuit: false,
    position,
  })
  return [
    ...rules.map(({ type, field, params, shortCircuit, position }): RouteValidator => {
      const texts = plainParams(params)
      return { kind: 'rule', name: type.text, field: field?.text, params: texts, shortCircuit, position }
    }),
    ...plan.schemas.map(({ property }) => member('schema', property)),
    ...plan.methods.map((method) => member('method', method)),
  ]
}
