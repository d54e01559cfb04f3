import { defaultStackDropped, repeatedInterceptor } from '../../diagnostics/catalogue/packages.js'
import type { Report } from '../../diagnostics/diagnostic.js'
import { isBuiltIn } from '../built-in-id.js'
import type { ActionDeclaration } from '../declarations.js'
import type { ActionConfig, InterceptorConfig, ResultConfig } from '../model.js'
import { allowedMethods } from './allowed-methods.js'
import type { Package, Resolution } from './package.js'
import { resolveResults } from './results.js'
import { isSameBuiltIn } from './stack-params.js'
import { follow } from './stacks.js'

/**
 * An action as `server` serves it. As in Struts, its own references and its global results are those of `owner`, the
 * package that declares it, while the default stack, default class and global exception mappings are the server's.
 */
export function resolveAction(
  action: ActionDeclaration,
  owner: Package,
  server: Package,
  resolution: Resolution,
): ActionConfig {
  const { name, method, params, externalRefs = [], position } = action
  return {
    package: owner.declaration.name,
    namespace: server.declaration.namespace,
    name,
    className: action.className ?? server.defaultClass,
    method,
    params,
    interceptors:
      action.interceptors.length > 0
        ? ownInterceptors(action, owner, resolution)
        : defaultInterceptors(server, resolution),
    results: resultsOf(action, owner, resolution),
    exceptionMappings: [...action.exceptionMappings, ...server.globalExceptionMappings],
    allowedMethods: allowedMethods(action.allowedMethods, owner, resolution),
    externalRefs,
    shadowed: false,
    position,
  }
}

const defaultsByPackage = new WeakMap<Package, readonly InterceptorConfig[]>()

/** The name is looked up in the package that uses it, so a package can redefine `defaultStack`. */
export function defaultInterceptors(owner: Package, resolution: Resolution): readonly InterceptorConfig[] {
  const known = defaultsByPackage.get(owner)
  if (known) return known
  const reference = owner.defaultInterceptor
  const isOwn = reference === owner.declaration.defaultInterceptor
  // A name that is missing is reported in the package that gives it, and not again in each heir.
  const canFollow = reference && (isOwn || owner.interceptors.has(reference.name.text))
  const interceptors = canFollow ? follow(reference, owner, resolution) : []
  if (reference && isOwn && owner.interceptors.has('defaultStack') && dropsStack(interceptors)) {
    resolution.report(
      defaultStackDropped(reference.name.position, `The package "${owner.declaration.name}"`, 'defaultStack'),
    )
  }
  defaultsByPackage.set(owner, interceptors)
  return interceptors
}

function ownInterceptors(action: ActionDeclaration, owner: Package, resolution: Resolution): InterceptorConfig[] {
  const within = [{ text: action.name, position: action.position }]
  const interceptors = action.interceptors.flatMap((reference) => follow(reference, owner, resolution, within))
  const dropped = owner.defaultInterceptor?.name.text
  const isComplete = interceptors.length === action.interceptors.length
  if (
    dropped &&
    isComplete &&
    dropsStack(interceptors) &&
    defaultInterceptors(owner, resolution).some(bindsParameters)
  ) {
    resolution.report(
      defaultStackDropped(interceptors[0]?.position ?? action.position, `The action "${action.name}"`, dropped),
    )
  }
  checkRepeats(interceptors, resolution.report)
  return interceptors
}

const bindsParameters = isBuiltIn('params')
const isDeliberate = isBuiltIn('params', 'noop')

/** Whoever names a stack, `params` or `noop` has chosen what runs. Single interceptors alone were meant as additions. */
function dropsStack(interceptors: readonly InterceptorConfig[]): boolean {
  return interceptors.length > 0 && interceptors.every((member) => member.stacks.length === 0 && !isDeliberate(member))
}

function checkRepeats(interceptors: readonly InterceptorConfig[], report: Report): void {
  for (const single of interceptors) {
    // Binding twice, around `prepare`, is an idiom.
    if (single.stacks.length > 0 || bindsParameters(single)) continue
    const twin = interceptors.find(
      (other) => other.stacks.length > 0 && (other.name === single.name || isSameBuiltIn(other, single)),
    )
    if (twin) report(repeatedInterceptor(single.position, single.name, twin.stacks[0]?.text ?? ''))
  }
}

function resultsOf(action: ActionDeclaration, owner: Package, resolution: Resolution): ResultConfig[] {
  const resolve = (isFallback: boolean): Map<string, ResultConfig> =>
    resolveResults(
      action.results.filter((result) => Boolean(result.isFallback) === isFallback),
      owner,
      resolution,
    )
  const results = resolve(false)
  for (const [name, result] of resolve(true)) {
    if (!results.has(name) && !owner.globalResults.has(name)) results.set(name, result)
  }
  for (const [name, result] of owner.globalResults) if (!results.has(name)) results.set(name, result)
  return [...results.values()]
}
