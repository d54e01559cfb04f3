import { isDeepStrictEqual } from 'node:util'
import { type Build, perBuild } from './build.js'

const checks = perBuild((): (() => boolean)[] => [])

/**
 * A `perBuild` value, of plain data, that is drawn from the text of all sources or all views. An edit to any one of
 * them may change it, and then the whole application has to be linked again.
 */
export function premise<T>(conclude: (build: Build) => T): (build: Build) => T {
  return perBuild((build) => {
    const value = conclude(build)
    checks(build).push(() => isDeepStrictEqual(conclude(build), value))
    return value
  })
}

/** Whether the files, as they are now, still lead to every premise that the build has used. */
export const premisesHold = (build: Build): boolean => checks(build).every((holds) => holds())
