import type { Wiring } from '../beans/wiring.js'
import type { Classes } from '../classes/facts.js'
import type { Configuration } from '../config/model.js'
import type { Report } from '../diagnostics/diagnostic.js'
import type { Declarations, GeneratedFunction } from '../emit/declarations.js'
import type { ProjectFiles } from '../project/files.js'
import type { Views } from '../views/views.js'
import type { Route, Routes } from './routes.js'

/** One run of the generator: what was read, and the parts that are derived from it on first use. */
export interface Build {
  readonly files: ProjectFiles
  readonly config: Configuration
  readonly classes: Classes
  readonly wiring: Wiring
  readonly routes: Routes
  readonly views: Views
  readonly declare: Declarations
  /** The function that runs a route; none while that very function is being compiled. */
  chainOf(route: Route): GeneratedFunction | undefined
  /** The same diagnostic at the same place is kept once. */
  readonly report: Report
  /** Only `gusset dev` sets it, never a constant. */
  readonly isDev: boolean
}

let accessed: Set<symbol> | undefined

/** A value worked out once for each build, such as an index or a cache. */
export function perBuild<T>(create: (build: Build) => T): (build: Build) => T {
  const values = new WeakMap<Build, T>()
  const id = Symbol()
  return (build) => {
    accessed?.add(id)
    const known = values.get(build)
    if (known !== undefined || values.has(build)) return known as T
    const value = create(build)
    values.set(build, value)
    return value
  }
}

export interface Accesses {
  readonly accesses: ReadonlySet<symbol>
}

/** Which `perBuild` values a piece of work reaches for, since that is how one part of a build affects another. */
export function withAccesses<T>(work: () => T): T & Accesses {
  const accesses = new Set<symbol>()
  accessed = accesses
  try {
    return { ...work(), accesses }
  } finally {
    accessed = undefined
  }
}
