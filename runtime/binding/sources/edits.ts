import type { Context } from '../../core/context.js'

/** For `actionMappingParams`. A path variable replaces a parameter of its name, so the URL says what is acted on. */
export function addMappingParameters({ mapping, parameters }: Context): void {
  for (const [name, value] of mapping.parameters ?? []) parameters.set(name, value)
}

/** For `paramRemover`. */
export function removeParameters({ parameters }: Context, names: readonly string[], values: readonly string[]): void {
  for (const name of names) {
    const value = parameters.get(name)
    if (value !== undefined && values.includes(value)) parameters.delete(name)
  }
}
