/** What `<param>` elements would hold. */
export type ConfigParams = Readonly<Record<string, string | number | boolean>>

/** A result, as `<result>` has it. */
export interface ResultOptions {
  /** `dispatcher`, `redirectAction`, `json` or any other type that the package has. */
  readonly type?: string
  /** The type's main param: a view, a URL, an action's name. */
  readonly location?: string
  readonly params?: ConfigParams
}

/** An interceptor or a stack, by its name alone or with params. */
export type InterceptorOptions = string | { readonly name: string; readonly params?: ConfigParams }

/** From a result code to a result, or just its location. */
export type ResultMap = Readonly<Record<string, string | ResultOptions>>

/** What a config provider and `@Action` can both say of an action. */
export interface ActionSettings {
  readonly results?: ResultMap
  /** They replace the package's default stack, so name that too. */
  readonly interceptors?: readonly InterceptorOptions[]
  /** Properties to set on the action before it runs. */
  readonly params?: ConfigParams
  /** From the name of an error's class to a result code. */
  readonly exceptions?: Readonly<Record<string, string>>
}
