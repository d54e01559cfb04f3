import type { ClassFacts } from '../../../classes/facts.js'
import { listEmptyOnInput } from '../../../diagnostics/catalogue/forms.js'
import type { Located } from '../../../diagnostics/diagnostic.js'
import { perBuild } from '../../../link/build.js'
import type { Route } from '../../../link/routes.js'
import { sameItems } from '../../../memory/alike.js'
import type { Page } from '../../page.js'

/** The routes on which `workflow` may answer "input" in place of the action's method, by their class. */
const routesWithInput = perBuild(({ routes }) => {
  const byClass = new Map<ClassFacts, Route[]>()
  for (const route of routes.all()) {
    const { interceptors, results } = route.config
    const hasWorkflow = interceptors.some(
      ({ implementation }) => implementation.kind === 'built-in' && implementation.id === 'workflow',
    )
    if (!hasWorkflow || route.isImplied || !results.some(({ name }) => name === 'input')) continue
    const known = byClass.get(route.class) ?? []
    known.push(route)
    byClass.set(route.class, known)
  }
  return byClass
})

/** The methods that the interceptors call ahead of `workflow`. */
const runsBeforeValidation = /^(?:prepare|validate|set[A-Z]|with[A-Z]|get[A-Z])/

/** Warns of a list that only action methods fill, in a view that is shown when none of them has run. */
export function checkListAfterValidation(page: Page, list: Located): void {
  const name = /^\s*(?:%\{)?([\w$]+)\}?\s*$/.exec(list.text)?.[1]
  const { action, stack } = page.scope
  if (name === undefined || action?.type.kind !== 'object') return
  const owner = stack.find(({ type }) => type.kind === 'object' && type.shape.properties.has(name))
  const property = owner?.code === action.code ? action.type.shape.properties.get(name) : undefined
  const methods = property?.paramDepth === undefined ? property?.filledBy : undefined
  if (!methods?.length || methods.some((method) => runsBeforeValidation.test(method))) return

  const { class: actionClass, name: className } = action.type.shape
  const { build } = page
  const routes = build.memory.ask(() => (actionClass && routesWithInput(build).get(actionClass)) ?? [], sameItems)
  const isInput = ({ config }: Route): boolean =>
    config.results.some(({ name, body, params }) => {
      const location = (body ?? params.get('location'))?.text
      return name === 'input' && location !== undefined && page.path.endsWith(`/${location}`.replace('//', '/'))
    })
  if (routes.some(isInput)) build.report(listEmptyOnInput(list.position, name, className, methods))
}
