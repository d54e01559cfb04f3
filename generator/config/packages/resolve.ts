import { duplicateAction, unknownDefaultAction, unreachableNamespace } from '../../diagnostics/catalogue/packages.js'
import type { Located, Report } from '../../diagnostics/diagnostic.js'
import type { ActionDeclaration, PackageDeclaration } from '../declarations.js'
import type { ActionConfig, Configuration, NamespaceConfig } from '../model.js'
import { defaultInterceptors, resolveAction } from './actions.js'
import { inherit } from './inheritance.js'
import type { Package, Resolution } from './package.js'

interface Served {
  readonly action: ActionDeclaration
  readonly owner: Package
  readonly server: Package
}

interface Namespace {
  readonly served: Map<string, Served>
  defaultAction: Located | undefined
}

/** From declarations to what each namespace serves. */
export function resolvePackages(resolution: Resolution): Pick<Configuration, 'actions' | 'namespaces'> {
  const { declarations, dialect, report } = resolution
  const packages = inherit(resolution)
  const lastByName = new Map(declarations.map((declaration) => [declaration.name, declaration]))
  const isReplaced = (declaration: PackageDeclaration): boolean =>
    dialect === 'webwork' && lastByName.get(declaration.name) !== declaration

  const namespaces = new Map<string, Namespace>()
  for (const [declaration, server] of packages) {
    if (declaration.defaultInterceptor) defaultInterceptors(server, resolution)
    if (declaration.isAbstract || isReplaced(declaration)) continue
    const namespace = namespaces.get(declaration.namespace) ?? { served: new Map(), defaultAction: undefined }
    namespaces.set(declaration.namespace, namespace)
    serve(server, namespace, packages, report)
  }

  const configs = new Map<Served, ActionConfig>()
  const configOf = (served: Served): ActionConfig => {
    const config = configs.get(served) ?? resolveAction(served.action, served.owner, served.server, resolution)
    configs.set(served, config)
    return config
  }
  const actions = [...packages].flatMap(([declaration, owner]) => {
    const lastOfName = checkDuplicates(declaration, report)
    return declaration.actions.map((action) => {
      const served = namespaces.get(declaration.namespace)?.served.get(action.name)
      if (served?.action === action) return configOf(served)
      const shadowed = !declaration.isAbstract || lastOfName.get(action.name) !== action
      return { ...configOf({ action, owner, server: owner }), shadowed }
    })
  })
  checkDefaultActions(declarations, namespaces, report)
  return {
    actions,
    namespaces: [...namespaces].map(
      ([path, { served, defaultAction }]): NamespaceConfig => ({
        path,
        actions: [...served.values()].map(configOf),
        defaultAction,
      }),
    ),
  }
}

/** A package serves its ancestors' actions too, in its own namespace. */
function serve(
  server: Package,
  namespace: Namespace,
  packages: ReadonlyMap<PackageDeclaration, Package>,
  report: Report,
): void {
  const { declaration, lineage } = server
  if (/^[^/*{]|.\/$/.test(declaration.namespace))
    report(unreachableNamespace(declaration.position, declaration.namespace))
  const visible = new Map<string, Served>()
  for (const ancestor of lineage) {
    const owner = packages.get(ancestor) ?? server
    for (const action of ancestor.actions) visible.set(action.name, { action, owner, server })
  }
  for (const [name, served] of visible) {
    const earlier = namespace.served.get(name)
    // To redefine an inherited action is no mistake.
    if (earlier && !lineage.includes(earlier.owner.declaration)) {
      report(duplicateAction(served.action.position, name, declaration.namespace, earlier.action.position))
    }
    namespace.served.set(name, served)
  }
  namespace.defaultAction = server.defaultAction ?? namespace.defaultAction
}

function checkDuplicates({ actions, namespace }: PackageDeclaration, report: Report): Map<string, ActionDeclaration> {
  const lastOfName = new Map<string, ActionDeclaration>()
  for (const action of actions) {
    const earlier = lastOfName.get(action.name)
    if (earlier) report(duplicateAction(action.position, action.name, namespace, earlier.position))
    lastOfName.set(action.name, action)
  }
  return lastOfName
}

function checkDefaultActions(
  declarations: readonly PackageDeclaration[],
  namespaces: ReadonlyMap<string, Namespace>,
  report: Report,
): void {
  for (const { defaultAction, namespace, isAbstract } of declarations) {
    if (!defaultAction || isAbstract) continue
    const names = [...(namespaces.get(namespace)?.served.keys() ?? [])]
    if (names.some((name) => name === defaultAction.text || /[*{]/.test(name))) continue
    report(unknownDefaultAction(defaultAction.position, defaultAction.text, namespace, names))
  }
}
