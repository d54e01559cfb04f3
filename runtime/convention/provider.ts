import type { ActionSettings, ConfigParams, InterceptorOptions, ResultMap } from './options.js'

/** What a config provider adds to. Classes are named as in struts.xml: `shop.CartAction`, or `./cart.js#Cart`. */
export interface ConfigBuilder {
  constant(name: string, value: string | number | boolean): this
  /** A `<bean>` of struts.xml. */
  bean(className: string, options?: { readonly name?: string; readonly type?: string; readonly scope?: string }): this
  package(name: string, options?: PackageOptions): PackageBuilder
}

export interface PackageOptions {
  readonly namespace?: string
  /** `struts-default` unless given. */
  readonly extends?: string | readonly string[]
  readonly abstract?: boolean
  readonly strictMethodInvocation?: boolean
  readonly defaultInterceptor?: InterceptorOptions
  readonly defaultResultType?: string
  readonly defaultAction?: string
  readonly defaultClass?: string
  readonly globalResults?: ResultMap
  readonly globalExceptions?: Readonly<Record<string, string>>
  readonly globalAllowedMethods?: readonly string[]
}

export interface ActionOptions extends ActionSettings {
  readonly class?: string
  readonly method?: string
  readonly allowedMethods?: readonly string[]
}

export interface PackageBuilder {
  action(name: string, options?: ActionOptions): this
  interceptor(name: string, className: string, params?: ConfigParams): this
  stack(name: string, interceptors: readonly InterceptorOptions[]): this
  resultType(name: string, className: string, params?: ConfigParams): this
}

export type ConfigProvider = (config: ConfigBuilder) => unknown

/**
 * Types a config provider: the default export of `gusset.config.ts`. The build runs it, and waits for its promise if
 * it returns one; it is no part of the server.
 * @example
 * export default defineConfig((config) => {
 *   config.package('shop', { namespace: '/shop' }).action('cart', {
 *     class: 'shop.CartAction',
 *     results: { success: '/WEB-INF/cart.jsp' },
 *   })
 * })
 */
export function defineConfig(provider: ConfigProvider): ConfigProvider {
  return provider
}
