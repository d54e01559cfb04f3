import { type Build, perBuild } from '../link/build.js'

export const localeUsage: (build: Build) => { isUsed: boolean } = perBuild(() => ({ isUsed: false }))

/** Puts the working out of a request's locale in the bundle. Whoever emits `context.locale` calls it. */
export function useLocale(build: Build): void {
  localeUsage(build).isUsed = true
}
