import { duplicateDefinition } from '../../diagnostics/catalogue/config.js'
import { noDefaultResultType, unknownResultType } from '../../diagnostics/catalogue/packages.js'
import { type Definition, noParams, type ResultDeclaration } from '../declarations.js'
import type { ResultConfig } from '../model.js'
import { lookup, type PackageNames, type Resolution } from './package.js'

/** By result code. Of two with one code, the later counts. */
export function resolveResults(
  declarations: readonly ResultDeclaration[],
  names: PackageNames,
  resolution: Resolution,
): Map<string, ResultConfig> {
  const results = new Map<string, ResultConfig>()
  for (const declaration of declarations) {
    const { body, position } = declaration
    const type = typeOf(declaration, names, resolution)
    const params = type.params.size > 0 ? new Map([...type.params, ...declaration.params]) : declaration.params
    for (const name of new Set(declaration.names)) {
      const earlier = results.get(name)
      if (earlier) resolution.report(duplicateDefinition(position, `The result "${name}"`, earlier.position))
      results.set(name, {
        name,
        type: type.name.text,
        implementation: type.implementation,
        params,
        body,
        isGlobal: false,
        position,
      })
    }
  }
  return results
}

function typeOf(result: ResultDeclaration, names: PackageNames, resolution: Resolution): Definition {
  const name = result.type ?? names.defaultResultType
  const definition = name && names.resultTypes.get(name.text)
  if (definition) return definition

  const owner = names.declaration.name
  if (!name) resolution.report(noDefaultResultType(result.position, owner))
  else if (!names.isIncomplete) {
    const found = lookup(resolution, name.text, names.resultTypes.keys(), (other) => other.resultTypes)
    resolution.report(unknownResultType(name.position, name.text, owner, found))
  }
  // The build has failed by now. The result stays, so that its code is not reported as unmapped too.
  const standIn = name ?? { text: 'dispatcher', position: result.position }
  return { name: standIn, implementation: { kind: 'built-in', id: standIn.text }, params: noParams }
}
