import {
  type Destination,
  type DispatchTable,
  type Mapping,
  type Match,
  type NamespaceTable,
  noGroups,
} from './table.js'

export interface ParsedPath extends Destination {
  readonly extension: string
}

/** The action that a clean path asks for, by the rules of Struts' default mapper; none if it is not an action's path. */
export function parsePath(table: DispatchTable, path: string): ParsedPath | undefined {
  if (isExcluded(table, path)) return undefined
  const extension = extensionOf(table, path)
  if (extension === undefined) return undefined
  return parseStem(table, extension ? path.slice(0, -extension.length - 1) : path, extension)
}

/** The same for a path that has lost its extension, or needs none. */
export function parseStem(table: DispatchTable, stem: string, extension = ''): ParsedPath {
  const lastSlash = stem.lastIndexOf('/')
  const end = table.fullNamespace ? lastSlash : declaredPrefixLength(table, stem, lastSlash)
  const hasRoot = lastSlash === 0 || table.namespaces.has('/')
  const namespace = end > 0 ? stem.slice(0, end) : hasRoot ? '/' : ''
  const keepsSlashes = table.slashesInNames || lastSlash === stem.length - 1
  const name = stem.slice((keepsSlashes ? end : lastSlash) + 1)

  const bang = table.dynamicMethods ? name.lastIndexOf('!') : -1
  if (bang < 0) return { namespace, name, method: undefined, extension }
  return { namespace, name: name.slice(0, bang), method: name.slice(bang + 1) || undefined, extension }
}

export function isExcluded({ included, excluded }: DispatchTable, path: string): boolean {
  return included?.test(path) === false || (excluded?.some((pattern) => pattern.test(path)) ?? false)
}

function extensionOf({ extensions }: DispatchTable, path: string): string | undefined {
  for (const extension of extensions) {
    const fits = extension
      ? path.endsWith(extension) && path[path.length - extension.length - 1] === '.'
      : !path.includes('.', path.lastIndexOf('/'))
    if (fits) return extension
  }
  return undefined
}

/** No namespace is this long, and trying every prefix of a longer path would take quadratic time. */
const longestNamespace = 512

function declaredPrefixLength({ namespaces }: DispatchTable, stem: string, lastSlash: number): number {
  let end = stem.lastIndexOf('/', Math.min(lastSlash, longestNamespace))
  while (end > 0 && !namespaces.has(stem.slice(0, end))) end = stem.lastIndexOf('/', end - 1)
  return end
}

/** Looks in the namespace, then in one with wildcards, then in the empty one. */
export function findMapping(
  table: DispatchTable,
  { namespace, name, method }: Destination,
  extension = '',
  extraParameters?: ReadonlyMap<string, string>,
): Mapping | undefined {
  let inherited = extraParameters
  let match = findIn(table.namespaces.get(namespace), name)
  if (!match && table.matchNamespace) {
    const wild = table.matchNamespace(namespace)
    match = findIn(wild?.table, name)
    if (match) inherited = merge(inherited, wild?.parameters)
  }
  if (!match && (namespace === '/' || table.emptyNamespaceFallback)) match = findIn(table.namespaces.get(''), name)
  if (!match) return undefined

  const { target, groups } = match
  const plain = typeof target === 'function'
  const chosen = plain || method === undefined ? undefined : (target.methods.get(method) ?? target.otherMethod)
  const run = method === undefined ? (plain ? target : target.run) : chosen
  const parameters = merge(inherited, match.parameters)
  return run && { kind: 'action', namespace, name, extension, method, groups, parameters, run }
}

function findIn(namespace: NamespaceTable | undefined, name: string): Match | undefined {
  if (!namespace) return undefined
  const { defaultAction } = namespace
  return findNamed(namespace, name) ?? (defaultAction === undefined ? undefined : findNamed(namespace, defaultAction))
}

function findNamed(namespace: NamespaceTable, name: string): Match | undefined {
  const target = namespace.actions.get(name)
  return target ? { target, groups: noGroups, parameters: undefined } : namespace.matchPattern?.(name)
}

type Variables = ReadonlyMap<string, string> | undefined

function merge(first: Variables, second: Variables): Variables {
  return first && second ? new Map([...first, ...second]) : (first ?? second)
}

/** Whether this is the one plain spelling of a name that the build knew. */
export function isExactUrl(table: DispatchTable, path: string, { namespace, name, extension }: Mapping): boolean {
  const spelling = `${namespace === '/' ? '' : namespace}/${name}${extension && '.'}${extension}`
  const home = table.namespaces.get(namespace)?.actions.has(name)
  return path === spelling && Boolean(home || (namespace === '/' && table.namespaces.get('')?.actions.has(name)))
}
