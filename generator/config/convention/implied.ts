import { posix } from 'node:path'
import { type ActionDeclaration, emptyAction, type PackageDeclaration } from '../declarations.js'
import type { Placed, Scan } from './class-actions.js'
import { resultTo } from './results.js'

/** `/` and the empty namespace answer the same URLs. */
const address = (namespace: string, name: string): string => `${namespace.replace(/\/$/, '')}/${name}`

/** Adds what Struts' convention plugin works out for a request that finds no action or no result. */
export function withImplied(found: readonly Placed[], declared: readonly PackageDeclaration[], scan: Scan): Placed[] {
  const taken = new Set([
    ...declared.flatMap(({ namespace, actions }) => actions.map(({ name }) => address(namespace, name))),
    ...found.map(({ namespace, action }) => address(namespace, action.name)),
  ])
  const ifFree = (candidates: readonly Placed[]): Placed[] =>
    candidates.filter(({ namespace, action }) => {
      const key = address(namespace, action.name)
      return !taken.has(key) && taken.add(key)
    })
  const chained = found.map((placed) => withChains(placed, taken, scan))
  const all = [...chained, ...ifFree(viewActions(found, declared, scan))]
  return [
    ...all,
    ...ifFree(all.filter(({ action }) => action.name === 'index').flatMap((index) => indexActions(index, scan))),
  ]
}

/** The code `done` of the action `order` chains to the action `order-done`, if nothing else maps it. */
function withChains(placed: Placed, taken: ReadonlySet<string>, { rules }: Scan): Placed {
  const { action, namespace, codes } = placed
  const mapped = new Set(action.results.flatMap(({ names }) => names))
  const chains = codes.flatMap((code) => {
    const target = action.name + rules.separator + code
    if (mapped.has(code) || mapped.has('*') || !taken.has(address(namespace, target))) return []
    return [{ ...resultTo([code], 'chain', target, action.position), isFallback: true }]
  })
  return { ...placed, action: { ...action, results: [...action.results, ...chains] } }
}

/** A view that is no action's result is served on its own. One that is would be shown without its action's checks. */
function viewActions(
  found: readonly Placed[],
  declared: readonly PackageDeclaration[],
  { rules, views }: Scan,
): Placed[] {
  const results = [
    ...found.flatMap(({ action }) => action.results),
    ...declared.flatMap(({ globalResults, actions }) => [
      ...globalResults,
      ...actions.flatMap((action) => action.results),
    ]),
  ]
  const used = new Set(results.map(({ body, params }) => posix.join('/', (body ?? params.get('location'))?.text ?? '')))
  const root = posix.join('/', rules.resultPath)
  return views
    .below(root)
    .filter(({ location }) => !used.has(location))
    .map(({ location, stem, type, path }) => {
      const position = { file: path, line: 1, column: 1 }
      const { dir, base } = posix.parse(posix.join('/', stem.slice(root.length)))
      const action = { ...emptyAction(base, position), results: [resultTo(['success'], type, location, position)] }
      return { javaPackage: '', parent: rules.parentPackage, namespace: dir === '/' ? '' : dir, codes: [], action }
    })
}

/** `/shop/index` also answers `/shop/`, and `/shop` leads there. */
function indexActions(index: Placed, { rules }: Scan): Placed[] {
  const { action, namespace } = index
  const atSlash = { ...index, action: { ...action, name: '' } }
  const slash = namespace.lastIndexOf('/')
  const name = namespace.slice(slash + 1)
  if (slash < 0 || name === '' || /[*{]/.test(namespace)) return [atSlash]
  const redirect = resultTo(['success'], 'redirect', `${namespace}/`, action.position)
  const bare: ActionDeclaration = rules.flag('redirect.to.slash', true)
    ? { ...emptyAction(name, action.position), results: [redirect] }
    : { ...action, name }
  return [atSlash, { ...index, namespace: namespace.slice(0, slash), action: bare }]
}
