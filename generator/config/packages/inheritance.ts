import { builtInPosition } from '../../defaults/packages.js'
import { duplicateDefinition } from '../../diagnostics/catalogue/config.js'
import {
  chainTooLong,
  defaultStackHidden,
  duplicatePackage,
  finalPackage,
  packageCycle,
  replacedPackage,
  unknownPackage,
} from '../../diagnostics/catalogue/packages.js'
import type { Located, Report } from '../../diagnostics/diagnostic.js'
import type { Definition, PackageDeclaration } from '../declarations.js'
import { longestForwardChain } from '../limits.js'
import type { Package, PackageNames, Resolution, Stack } from './package.js'
import { resolveResults } from './results.js'
import { defineStacks } from './stacks.js'

/** Every declaration with what it inherits, in their order. A parent may be declared after its child. */
export function inherit(resolution: Resolution): Map<PackageDeclaration, Package> {
  const { declarations, unreadFiles, report } = resolution
  const byName = indexByName(resolution)
  const order = new Map(declarations.map((declaration, index) => [declaration, index]))
  const packages = new Map<PackageDeclaration, Package>()
  const open = new Set<PackageDeclaration>()

  /** Of several with one name, the last before the child, else the first after it. */
  function find(name: string, child: PackageDeclaration): PackageDeclaration | undefined {
    const named = byName.get(name) ?? []
    return named.findLast((other) => (order.get(other) ?? 0) < (order.get(child) ?? 0)) ?? named[0]
  }

  function parentOf(child: PackageDeclaration, { text, position }: Located): Package | undefined {
    const parent = find(text, child)
    if (!parent) return void report(unknownPackage(position, text, { candidates: byName.keys(), unreadFiles }))
    if (open.has(parent)) {
      const cycle = [...[...open].slice([...open].indexOf(parent)), parent]
      return void report(
        packageCycle(
          position,
          cycle.map(({ name, position }) => ({ text: name, position })),
        ),
      )
    }
    if (open.size > longestForwardChain) return void report(chainTooLong(position, 'packages', longestForwardChain))
    if (parent.isFinal) report(finalPackage(position, text))
    return resolve(parent)
  }

  function resolve(declaration: PackageDeclaration): Package {
    const known = packages.get(declaration)
    if (known) return known
    open.add(declaration)
    const found = declaration.parents.map((name) => parentOf(declaration, name))
    const parents = found.filter((parent) => parent !== undefined)
    const isIncomplete = found.some((parent) => parent?.isIncomplete ?? true)
    // Nearly every package descends from the default one, so it stands in and the actions can still be listed.
    const standIn = declarations[0]
    if (isIncomplete && parents.length === 0 && standIn && !open.has(standIn)) parents.push(resolve(standIn))
    open.delete(declaration)
    const resolved = merge(declaration, parents, isIncomplete, resolution)
    packages.set(declaration, resolved)
    return resolved
  }

  return new Map(declarations.map((declaration) => [declaration, resolve(declaration)]))
}

function indexByName({ declarations, dialect, report }: Resolution): Map<string, PackageDeclaration[]> {
  const byName = new Map<string, PackageDeclaration[]>()
  for (const declaration of declarations) {
    // An application's own copy of a built-in package takes its place.
    const named = (byName.get(declaration.name) ?? []).filter(({ isBuiltIn }) => !isBuiltIn)
    const earlier = named.at(-1)
    const duplicate = dialect === 'webwork' ? replacedPackage : duplicatePackage
    if (earlier) report(duplicate(declaration.position, declaration.name, earlier.position))
    byName.set(declaration.name, [...named, declaration])
  }
  return byName
}

/** As in Struts, the first parent has the say on names, and the last one on defaults. */
function merge(
  declaration: PackageDeclaration,
  parents: readonly Package[],
  isIncomplete: boolean,
  resolution: Resolution,
): Package {
  const { report } = resolution
  const weakestFirst = parents.toReversed()
  const inherited = <T>(pick: (parent: Package) => ReadonlyMap<string, T>): Map<string, T> =>
    new Map(weakestFirst.flatMap((parent) => [...pick(parent)]))
  const collected = <T>(pick: (parent: Package) => readonly T[], own: readonly T[]): T[] => [
    ...new Set([...weakestFirst.flatMap(pick), ...own]),
  ]
  const fallback = <T>(pick: (parent: Package) => T | undefined): T | undefined => weakestFirst.map(pick).find(Boolean)

  checkUnique('The result type', declaration.resultTypes, report)
  checkUnique('The interceptor or stack', [...declaration.interceptors, ...declaration.stacks], report)
  if (!declaration.defaultInterceptor && declaration.actions.length > 0)
    checkHiddenDefault(declaration, weakestFirst, report)

  const interceptors = inherited<Definition | Stack>((parent) => parent.interceptors)
  const resultTypes = inherited((parent) => parent.resultTypes)
  for (const definition of declaration.interceptors) interceptors.set(definition.name.text, definition)
  for (const definition of declaration.resultTypes) resultTypes.set(definition.name.text, definition)
  const defaultResultType = declaration.defaultResultType ?? fallback((parent) => parent.defaultResultType)
  const names: PackageNames = { declaration, isIncomplete, interceptors, resultTypes, defaultResultType }
  defineStacks(interceptors, names, resolution)

  const globalResults = inherited((parent) => parent.globalResults)
  for (const [name, result] of resolveResults(declaration.globalResults, names, resolution)) {
    globalResults.set(name, { ...result, isGlobal: true })
  }
  return {
    ...names,
    lineage: [...new Set([...weakestFirst.flatMap((parent) => parent.lineage), declaration].reverse())].reverse(),
    defaultInterceptor: declaration.defaultInterceptor ?? fallback((parent) => parent.defaultInterceptor),
    defaultAction: declaration.defaultAction ?? fallback((parent) => parent.defaultAction),
    defaultClass: declaration.defaultClass ?? fallback((parent) => parent.defaultClass),
    globalResults,
    globalAllowedMethods: collected((parent) => parent.globalAllowedMethods, declaration.globalAllowedMethods),
    globalExceptionMappings: collected((parent) => parent.globalExceptionMappings, declaration.globalExceptionMappings),
  }
}

function checkUnique(kind: string, definitions: readonly { readonly name: Located }[], report: Report): void {
  const seen = new Map<string, Located>()
  for (const { name } of definitions) {
    const earlier = seen.get(name.text)
    if (earlier) report(duplicateDefinition(name.position, `${kind} "${name.text}"`, earlier.position))
    seen.set(name.text, name)
  }
}

/** `extends="secured, json-default"` looks harmless, and loses the interceptors of `secured`. */
function checkHiddenDefault(declaration: PackageDeclaration, weakestFirst: readonly Package[], report: Report): void {
  const [winner, ...others] = weakestFirst.filter((parent) => parent.defaultInterceptor)
  const name = winner?.defaultInterceptor?.name
  if (!winner || name?.position !== builtInPosition) return
  for (const { defaultInterceptor, declaration: parent } of others) {
    if (!defaultInterceptor || defaultInterceptor.name.text === name.text) continue
    report(defaultStackHidden(declaration.position, defaultInterceptor.name.text, parent.name, winner.declaration.name))
  }
}
