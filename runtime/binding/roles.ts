/** An action that takes no request parameters, whatever its fields say. */
// biome-ignore lint/suspicious/noEmptyInterface: the generator reads the `implements` clause
export interface NoParameters {}

/**
 * An action that decides, per request, which of its `Param`s may be set.
 * @example acceptableParameterName(name: string) { return this.isAdmin || name !== 'role' }
 */
export interface ParameterNameAware {
  acceptableParameterName(name: string): boolean
}

/** An action that decides which values may be bound. A parameter is dropped if any of its values is refused. */
export interface ParameterValueAware {
  acceptableParameterValue(value: string): boolean
}

/** An action that is given the cookies which the `cookie` interceptor selects. */
export interface CookiesAware {
  withCookies(cookies: Map<string, string>): void
}
