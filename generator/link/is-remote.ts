import type { Route } from './routes.js'

/** Whether `gusset/client` may call the route. A class's mark covers the methods that are mapped, not any that is allowed. */
export function isRemote(route: Route): boolean {
  const classMarks = route.isImplied ? [] : route.class.lineageMarks.flat()
  return [...route.class.marksOfMethod(route.method.name), ...classMarks].some(({ name }) => name === 'Remote')
}
