import type { Build } from './build.js'

/** The value of the first of these constants that the application sets. */
export function configuredNumber({ config: { constants } }: Build, ...names: string[]): number | undefined {
  const name = names.find((candidate) => constants.get(candidate)?.isDefault === false && constants.text(candidate))
  return name === undefined ? undefined : constants.number(name, 0)
}
