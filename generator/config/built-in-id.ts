import type { Implementation } from './model.js'

/** Which built-in an interceptor or a result is, whatever the configuration calls it. None for the application's own. */
export const builtInId = ({ implementation }: { readonly implementation: Implementation }): string | undefined =>
  implementation.kind === 'built-in' ? implementation.id : undefined

/** A test for `some`, `find` and `filter`: `interceptors.some(isBuiltIn('params'))`. */
export const isBuiltIn =
  (...ids: readonly string[]) =>
  ({ implementation }: { readonly implementation: Implementation }): boolean =>
    implementation.kind === 'built-in' && ids.includes(implementation.id)
