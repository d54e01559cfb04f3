import type { CookieOptions } from '../http/cookies.js'
import type { ModelDriven } from '../interceptors/action-roles.js'

/**
 * An action whose model outlives it. If `getModel()` gives null, the `scopedModelDriven` interceptor hands it the
 * model from the request or the session, made on first use.
 * @example
 * class Wizard implements ScopedModelDriven<Order> {
 *   private order: Order | null = null
 *   getModel() { return this.order }
 *   setModel(order: Order) { this.order = order }
 * }
 */
export interface ScopedModelDriven<Model> extends ModelDriven<Model> {
  setModel(model: Model): void
  /** Told the key that the model is kept under, so that the last step can delete it. */
  setScopeKey?(key: string): void
}

export interface Cookie extends CookieOptions {
  readonly name: string
  readonly value: string
}

/**
 * An action whose cookies the `cookieProvider` interceptor sends.
 * @example getCookies() { return [{ name: 'theme', value: this.theme, maxAge: 86_400 }] }
 */
export interface CookieProvider {
  getCookies(): Iterable<Cookie> | null | undefined
}
