import { isDeepStrictEqual } from 'node:util'
import { type Code, functionSource, list, redeclare } from '../../templates/code.js'
import { fingerprint, referencesIn } from '../../templates/fingerprint.js'
import { type Accesses, type Build, withAccesses } from '../link/build.js'
import { cacheFor, renderFunctions } from './render/functions.js'
import type { Site, SiteCache } from './render/site.js'
import { typeKey } from './render/type-keys.js'
import type { Written } from './render/write-function.js'
import { borrowedSources, rereadTree, treeOf } from './sources.js'
import type { ViewTree } from './tree.js'

/**
 * Gives the functions of an edited view new bodies, within a finished build. False if the edit can matter to anything
 * else; the build is then spoilt. To find out, the view is compiled as it was and as it is, and the two are compared.
 */
export function reviseView(build: Build, path: string): boolean {
  if (!build.views.has(path) || borrowedSources(build).has(path)) return false
  const functions = renderFunctions(build)
  const former = treeOf(build, path)
  const view = rereadTree(build, path)
  if (!former || !view || former.contentType !== view.contentType) return false
  functions.replace(former, view)

  const [asItWas, asItIs] = [compilerOf(build, former), compilerOf(build, view)]
  const successors = new Map<Code, Code>()
  for (const use of [...functions.usesOf(path)]) {
    const { site, name, version } = use
    const [before, after] = [asItWas(site), asItIs(site)]
    const { source } = after
    if (!name || !source || before.source?.name !== version || !use.isIntact()) return false
    if (!isDeepStrictEqual(outsideOf(before, site), outsideOf(after, site))) return false
    // Sites that shared a function must still do so, and no others.
    if ((successors.get(name) ?? source.name) !== source.name) return false
    successors.set(name, source.name)
    use.version = source.name
    redeclare(name, functionSource(name, source))
  }
  return new Set(successors.values()).size === successors.size
}

type Trial = Written & Accesses

/** Compiles for one site after another, and shares functions among them as a new build would. */
function compilerOf(build: Build, view: ViewTree): (site: Site) => Trial {
  const caches = new Map<string, SiteCache<Trial>>()
  return (site) => {
    const cache = cacheFor(caches, site)
    const known = cache.get(site)
    const trial = known ?? withAccesses(() => renderFunctions(build).write(view, site))
    if (!known) cache.set(site, trial.footprint, trial)
    return trial
  }
}

/** All that the rest of the build can tell of a function. */
function outsideOf({ made, footprint, source, accesses }: Trial, site: Site): unknown {
  if (!source) return undefined
  const { name, parameters, returns, body } = source
  const effects = [accesses, [...referencesIn(body)], fingerprint(returns), body.awaits]
  // A result passes its whole stack, whichever members the view reads.
  if (site.role === 'response') return [effects, fingerprint(made.call(site)).replace(fingerprint(name), '')]
  const exports = [...made.exports].map(([variable, { type, reach }]) => [variable, typeKey(type), reach])
  return [effects, footprint.questionnaire().id, fingerprint(list(parameters)), made.landing, exports]
}
