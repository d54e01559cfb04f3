import { isDeepStrictEqual } from 'node:util'
import { type Code, functionSource, list, redeclare } from '../../templates/code.js'
import { fingerprint, referencesIn } from '../../templates/fingerprint.js'
import { type Accesses, type Build, withAccesses } from '../link/build.js'
import { renderFunctions } from './render/functions.js'
import { typeKey } from './render/type-keys.js'
import type { Written } from './render/write-function.js'
import { borrowedSources, rereadTree, treeOf } from './sources.js'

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

  const successors = new Map<Code, Code>()
  for (const instance of [...functions.instancesOf(path)]) {
    const { site, name, version } = instance
    const before = withAccesses(() => functions.write(former, site))
    const after = withAccesses(() => functions.write(view, site))
    const { source } = after
    if (!name || !source || before.source?.name !== version || !instance.hasSameSite()) return false
    if (!isDeepStrictEqual(outsideOf(before), outsideOf(after))) return false
    // Sites that shared a function must still do so, and no others.
    if ((successors.get(name) ?? source.name) !== source.name) return false
    successors.set(name, source.name)
    instance.version = source.name
    redeclare(name, functionSource(name, source))
  }
  return new Set(successors.values()).size === successors.size
}

/** All that the rest of the build can tell of a function. */
function outsideOf({ made, footprint, source, accesses }: Written & Accesses): unknown {
  return {
    accesses,
    questions: footprint.questionnaire().id,
    landing: made.landing,
    exports: [...made.exports].map(([name, { type, reach }]) => [name, typeKey(type), reach]),
    signature: source && [fingerprint(list([...source.parameters, source.returns])), source.body.awaits],
    references: source && [...referencesIn(source.body)],
  }
}
