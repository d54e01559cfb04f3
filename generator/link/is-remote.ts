import type { Mark } from '../classes/facts.js'
import { cached } from '../classes/lazy.js'
import type { Route } from './routes.js'

const known = new WeakMap<Route, boolean>()

/** Whether `gusset/client` may call the route. A class's mark covers the methods that are mapped, not any that is allowed. */
export function isRemote(route: Route): boolean {
  return cached(known, route, () => marksOf(route).some(({ name }) => name === 'Remote'))
}

function marksOf({ class: owner, method, isImplied }: Route): readonly Mark[] {
  return [...owner.marksOfMethod(method.name), ...(isImplied ? [] : owner.lineageMarks.flat())]
}
