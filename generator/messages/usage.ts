import type { Build } from '../link/build.js'
import { featuresInUse } from '../link/features-in-use.js'

/** Puts the working out of a request's locale in the bundle. Whoever emits `context.locale` calls it. */
export function useLocale(build: Build): void {
  featuresInUse(build).add('locale')
}
