import { isAlike, sameItems } from '../memory/alike.js'
import type { Same } from '../memory/memory.js'
import { type Build, perBuild } from './build.js'
import { type MapperSettings, mapperSettings } from './mapper-settings.js'
import { LinkedNamespace } from './namespace.js'
import type { Destination, Route, Routes } from './routes.js'
import { type Endpoint, isRoute, type Target } from './targets.js'

/** Every namespace, linked, and the default mapper's rules for looking things up in them at build time. */
export class RouteTable implements Omit<Routes, 'hasOwnMapper'> {
  readonly settings: MapperSettings
  readonly namespaces: ReadonlyMap<string, LinkedNamespace>
  readonly #routes: readonly Route[]
  readonly #wildNamespaces: readonly LinkedNamespace[]
  readonly #namespacesByName = new Map<string, string[]>()

  constructor(build: Build) {
    this.settings = mapperSettings(build)
    const namespaces = build.config.namespaces.map((config) => new LinkedNamespace(build, this.settings, config))
    this.namespaces = new Map(namespaces.map((namespace) => [namespace.config.path, namespace]))
    this.#wildNamespaces = namespaces.filter(({ pattern }) => pattern)
    this.#routes = [...new Set(namespaces.flatMap(targetsOf).flatMap(endpointsOf))].filter(isRoute)
    for (const { actions, config } of namespaces) {
      for (const name of actions.keys()) {
        const paths = this.#namespacesByName.get(name) ?? []
        this.#namespacesByName.set(name, paths)
        paths.push(config.path)
      }
    }
  }

  all(): readonly Route[] {
    return this.#routes
  }

  find(destination: Destination): Route | undefined {
    const target = this.targetOf(destination)
    const endpoint = destination.method === undefined ? target?.main : target?.methods.get(destination.method)
    return isRoute(endpoint) ? endpoint : undefined
  }

  targetOf({ namespace, name }: Destination): Target | undefined {
    const fallsBack = namespace === '/' || this.settings.emptyNamespaceFallback
    return (
      this.namespaces.get(namespace)?.find(name) ??
      this.#wildNamespaces.find(({ pattern }) => pattern?.regex.test(namespace))?.find(name) ??
      (fallsBack ? this.namespaces.get('')?.find(name) : undefined)
    )
  }

  isMapped(destination: Destination): boolean {
    // An action of the empty namespace is requested at the root, and its links lead there.
    return this.targetOf({ ...destination, namespace: destination.namespace || '/' }) !== undefined
  }

  namesIn(namespace: string): readonly string[] {
    return [...(this.namespaces.get(namespace)?.actions.keys() ?? [])]
  }

  namespacesOf(name: string): readonly string[] {
    return this.#namespacesByName.get(name) ?? []
  }

  /** With `assumed`, the path is taken to have that extension. */
  parse(path: string, assumed?: ''): Destination | undefined {
    const { extensions, excluded, included, fullNamespace, slashesInNames, dynamicMethods } = this.settings
    if (included?.test(path) === false || excluded.some((pattern) => pattern.test(path))) return undefined
    const extension = assumed ?? extensions.find((each) => (each ? path.endsWith(`.${each}`) : !/\.[^/]*$/.test(path)))
    if (extension === undefined) return undefined

    const segments = (extension ? path.slice(0, -extension.length - 1) : path).split('/')
    let depth = segments.length - 1
    while (!fullNamespace && depth > 1 && !this.namespaces.has(segments.slice(0, depth).join('/'))) depth--
    const root = segments.length === 2 || this.namespaces.has('/') ? '/' : ''
    const namespace = segments.slice(0, depth).join('/') || root
    const keepsSlashes = slashesInNames || segments.at(-1) === ''
    const name = segments.slice(keepsSlashes ? depth : -1).join('/')
    const [, stem, method] = (dynamicMethods && /^(.*)!(.*)$/.exec(name)) || [name, name]
    return { namespace, name: stem ?? name, method: method || undefined }
  }
}

export const routeTable = perBuild((build) => new RouteTable(build))

/** The table is made anew after nearly every edit. Who asks through this depends only on the answers. */
export function routesOf(build: Build): Routes {
  const ask = <T>(question: (table: RouteTable) => T, same?: Same<T>): T =>
    build.memory.ask(() => question(routeTable(build)), same)
  return {
    all: () => ask((table) => table.all(), sameItems),
    find: (destination) => ask((table) => table.find(destination)),
    isMapped: (destination) => ask((table) => table.isMapped(destination)),
    namesIn: (namespace) => ask((table) => table.namesIn(namespace), sameItems),
    namespacesOf: (name) => ask((table) => table.namespacesOf(name), sameItems),
    parse: (path) => ask((table) => table.parse(path), isAlike),
    get hasOwnMapper() {
      return mapperSettings(build).mapper !== 'default'
    },
  }
}

export function targetsOf({ actions, patterns }: LinkedNamespace): Target[] {
  const fromPatterns = patterns.flatMap(({ variants, target }) => [...variants.values(), ...(target ? [target] : [])])
  return [...actions.values(), ...fromPatterns]
}

function endpointsOf({ main, methods, otherMethod }: Target): Endpoint[] {
  return [main, ...methods.values(), ...(otherMethod ? [otherMethod] : [])]
}
