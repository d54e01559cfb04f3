import type { Compilation } from '../compiler.js'
import type { ActionConfig, Configuration, Dialect } from '../config/model.js'
import type { Build } from '../link/build.js'
import { readMapperSettings } from '../link/mapper-settings.js'
import { plainParams } from '../link/params.js'
import { type ReportedDiagnostic, reported } from './diagnostics.js'

export interface ReportedAction {
  readonly package: string
  readonly namespace: string
  readonly name: string
  /** Null for an action that names none. */
  readonly class: string | null
  readonly method: string
  /** Outermost first, with stacks flattened. */
  readonly interceptors: readonly string[]
  readonly results: readonly {
    readonly name: string
    readonly type: string
    /** The element's own text. */
    readonly location: string | null
    readonly params: Readonly<Record<string, string>>
    readonly global: boolean
  }[]
  readonly file: string
  readonly line: number
  /** A later action of the same name replaces it. */
  readonly shadowed: boolean
}

export interface ReportedRoute {
  /** With the first extension. A pattern keeps its wildcards. */
  readonly url: string
  readonly namespace: string
  readonly name: string
  readonly class: string | null
  readonly method: string
  readonly file: string
  readonly line: number
}

export interface ReportedConstant {
  readonly name: string
  readonly value: string
  /** The kind of place that set it last. */
  readonly source: string
  readonly file: string
  readonly line: number
}

export interface RoutesReport {
  readonly dialect: Dialect | null
  /** One for each `<action>` element. */
  readonly actions: readonly ReportedAction[]
  /** What is served. Without the classes, wildcards stay unexpanded. */
  readonly routes: readonly ReportedRoute[]
  readonly constants: readonly ReportedConstant[]
  readonly diagnostics: readonly ReportedDiagnostic[]
}

export function routesReport({ config, build, diagnostics }: Compilation): RoutesReport {
  return {
    dialect: config?.dialect ?? null,
    actions: config?.actions.map(reportAction) ?? [],
    routes: config ? servedRoutes(config, build) : [],
    constants: (config?.constants.all() ?? []).map(({ name, text, source, position: { file, line } }) => ({
      name,
      value: text,
      source,
      file,
      line,
    })),
    diagnostics: reported(diagnostics),
  }
}

function reportAction(action: ActionConfig): ReportedAction {
  return {
    package: action.package,
    namespace: action.namespace,
    name: action.name,
    class: action.className?.text ?? null,
    method: action.method?.text || 'execute',
    interceptors: action.interceptors.map(({ name }) => name),
    results: action.results.map(({ name, type, body, params, isGlobal }) => ({
      name,
      type,
      location: body?.text || (params.get('location')?.text ?? null),
      params: plainParams(params),
      global: isGlobal,
    })),
    file: action.position.file,
    line: action.position.line,
    shadowed: action.shadowed,
  }
}

function servedRoutes(config: Configuration, build: Build | undefined): ReportedRoute[] {
  const { contextPath, extensions, dynamicMethods } = readMapperSettings(config, () => {})
  const describe = (namespace: string, name: string, action: ActionConfig, alternate?: string): ReportedRoute => {
    const tail = `${alternate ? `!${alternate}` : ''}${extensions[0] ? `.${extensions[0]}` : ''}`
    return {
      url: `${contextPath}${namespace.replace(/\/$/, '')}/${name.replace(/^\//, '')}${name && tail}`,
      namespace,
      name,
      class: action.className?.text ?? null,
      method: alternate ?? (action.method?.text || 'execute'),
      file: action.position.file,
      line: action.position.line,
    }
  }
  if (!build)
    return config.namespaces.flatMap(({ path, actions }) =>
      actions.map((action) => describe(path, action.name, action)),
    )
  return build.routes
    .all()
    .filter(({ isAlternate, methodName }) => !isAlternate || (dynamicMethods && methodName))
    .map((route) =>
      describe(route.namespace, route.name, route.config, route.isAlternate ? route.methodName : undefined),
    )
}
