import type { Lookup } from '../../diagnostics/catalogue/packages.js'
import type { Located, Report } from '../../diagnostics/diagnostic.js'
import type { Definition, InterceptorReference, PackageDeclaration } from '../declarations.js'
import type { Dialect, ExceptionMapping, InterceptorConfig, ResultConfig } from '../model.js'

/** What resolving any package needs. */
export interface Resolution {
  readonly dialect: Dialect
  readonly declarations: readonly PackageDeclaration[]
  readonly unreadFiles: readonly string[]
  readonly report: Report
}

/** A stack, with its own references already followed. */
export interface Stack {
  readonly interceptors: readonly InterceptorConfig[]
}

/** The names that a package can use, its own and inherited ones. */
export interface PackageNames {
  readonly declaration: PackageDeclaration
  /** An ancestor is missing, which is reported once; so names that it may have had are not. */
  readonly isIncomplete: boolean
  readonly interceptors: ReadonlyMap<string, Definition | Stack>
  readonly resultTypes: ReadonlyMap<string, Definition>
  readonly defaultResultType: Located | undefined
}

/** A package with all that it inherits. */
export interface Package extends PackageNames {
  /** Itself and all that it extends, each once, the one with the weakest claim to a name first. */
  readonly lineage: readonly PackageDeclaration[]
  readonly defaultInterceptor: InterceptorReference | undefined
  readonly defaultAction: Located | undefined
  readonly defaultClass: Located | undefined
  readonly globalResults: ReadonlyMap<string, ResultConfig>
  readonly globalAllowedMethods: readonly Located[]
  readonly globalExceptionMappings: readonly ExceptionMapping[]
}

/** For a diagnostic about a name that the package lacks. `names` gives those of that kind in any declaration. */
export function lookup(
  { declarations, unreadFiles }: Resolution,
  name: string,
  candidates: Iterable<string>,
  names: (declaration: PackageDeclaration) => readonly { readonly name: Located }[],
): Lookup {
  const owner = declarations.find(
    (declaration) =>
      !/^(webwork|xwork)-default$/.test(declaration.name) &&
      names(declaration).some((entry) => entry.name.text === name),
  )
  return { candidates, definedIn: owner?.name, unreadFiles }
}
