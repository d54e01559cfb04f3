import type { Located, Position } from '../diagnostics/diagnostic.js'

/** Whose defaults the application was written against. The entry file's DOCTYPE decides. */
export type Dialect = 'struts-7' | 'struts-2.5' | 'struts-2.0' | 'webwork'

/** `<param>` values by name, trimmed, in the order of the file. */
export type Params = ReadonlyMap<string, Located>

/** In the order of loading: a later source overrides an earlier one. */
export type ConstantSource = 'default' | 'plugin' | 'xml' | 'properties' | 'provider' | 'web.xml'

export interface Constant extends Located {
  /** The `struts.` spelling, whichever the file used. */
  readonly name: string
  readonly isDefault: boolean
  readonly source: ConstantSource
}

/** The typed readers report a value that does not fit, and then give the fallback. */
export interface Constants {
  all(): readonly Constant[]
  get(name: string): Constant | undefined
  text(name: string): string | undefined
  flag(name: string, fallback?: boolean): boolean
  number(name: string, fallback: number): number
  /** Comma-separated, trimmed, without empty items. */
  list(name: string): readonly string[]
}

/** What stands behind an interceptor or a result type. A built-in's id is its name in Struts 7, or its last one. */
export type Implementation =
  { readonly kind: 'built-in'; readonly id: string } | { readonly kind: 'class'; readonly className: Located }

export interface InterceptorConfig {
  /** As the application's configuration spells it. */
  readonly name: string
  readonly implementation: Implementation
  /** The definition's params with every override applied. */
  readonly params: Params
  /** The stacks that brought it, outermost first, each at the reference to it. */
  readonly stacks: readonly Located[]
  /** The innermost reference that is in one of the application's own files, if any is: see `whereUsed`. */
  readonly position: Position
}

export interface ResultConfig {
  /** One code: `name="a, b"` gives two results. */
  readonly name: string
  readonly type: string
  readonly implementation: Implementation
  /** The result type's params, then the result's own. */
  readonly params: Params
  /** The element's own text, which stands for the type's default param. */
  readonly body: Located | undefined
  readonly isGlobal: boolean
  readonly position: Position
}

export interface ExceptionMapping {
  readonly exception: Located
  readonly result: Located
}

/** XWork's `<external-ref name="property">bean</external-ref>`. Without a bean's id, the property's type selects one. */
export interface ExternalRef {
  readonly property: Located
  readonly bean: Located | undefined
  readonly required: boolean
}

/** The methods that a request may choose, by a wildcard, `name!method` or `method:`. */
export interface AllowedMethods {
  readonly any: boolean
  readonly names: ReadonlySet<string>
  /** Anchored at both ends. */
  readonly patterns: readonly RegExp[]
}

/** One `<action>` element with all that it inherits. `{1}` and the like are still in its texts. */
export interface ActionConfig {
  readonly package: string
  readonly namespace: string
  readonly name: string
  /** Its own, else the package's default-class-ref. None means `ActionSupport`. */
  readonly className: Located | undefined
  readonly method: Located | undefined
  readonly params: Params
  /** Flattened, outermost first. */
  readonly interceptors: readonly InterceptorConfig[]
  /** Its own results, then the global ones that they do not hide. */
  readonly results: readonly ResultConfig[]
  /** Its own, then the global ones. */
  readonly exceptionMappings: readonly ExceptionMapping[]
  readonly allowedMethods: AllowedMethods
  readonly externalRefs?: readonly ExternalRef[]
  /** A later action of the same name replaces it. */
  readonly shadowed: boolean
  readonly position: Position
}

export interface NamespaceConfig {
  /** `''`, `'/'` or `'/shop'`. */
  readonly path: string
  /** What it serves, inherited actions included, in declaration order; no name twice. */
  readonly actions: readonly ActionConfig[]
  readonly defaultAction: Located | undefined
}

/** A `<bean>` of struts.xml. */
export interface StrutsBean {
  readonly name: string | undefined
  readonly type: Located | undefined
  readonly className: Located
  readonly scope: string | undefined
  readonly optional: boolean
}

/** What Gusset takes from web.xml. */
export interface WebDescriptor {
  /** Servlet patterns that reach the front controller; `/*` if there is no web.xml. */
  readonly urlPatterns: readonly string[]
  readonly welcomeFiles: readonly string[]
  readonly errorPages: readonly ErrorPage[]
  readonly sessionTimeoutMinutes: number | undefined
  /** It has servlets of its own, whose paths only the Java application answers. */
  readonly hasServlets: boolean
  readonly contextConfigLocations: readonly Located[]
}

/** With neither a status nor an exception, it is the page for every error. */
export interface ErrorPage {
  readonly status: number | undefined
  readonly exception: Located | undefined
  readonly location: Located
}

export interface Configuration {
  /** The start of the entry file: the place for what concerns the whole application. */
  readonly entry: Position
  readonly dialect: Dialect
  readonly constants: Constants
  /** One for each `<action>` element. */
  readonly actions: readonly ActionConfig[]
  readonly namespaces: readonly NamespaceConfig[]
  readonly beans: readonly StrutsBean[]
  /** Names of beans, in the order of `<unknown-handler-stack>`. */
  readonly unknownHandlers: readonly Located[]
  readonly web: WebDescriptor
  /** Files that plugins serve, from URL path to project path. */
  readonly pluginFiles: ReadonlyMap<string, string>
  /** Files that were read and may lie outside the source and web roots, for watch mode. */
  readonly inputs: readonly string[]
}
