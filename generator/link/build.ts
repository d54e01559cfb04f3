import type { Wiring } from '../beans/wiring.js'
import type { Classes } from '../classes/facts.js'
import type { Configuration } from '../config/model.js'
import type { Report } from '../diagnostics/diagnostic.js'
import type { Declarations, GeneratedFunction } from '../emit/declarations.js'
import { isAlike } from '../memory/alike.js'
import { Ledger } from '../memory/ledger.js'
import { Lookup } from '../memory/lookup.js'
import { Memo } from '../memory/memo.js'
import type { Memory, Same } from '../memory/memory.js'
import type { Views } from '../views/views.js'
import type { BuildFiles } from './inputs.js'
import type { Route, Routes } from './routes.js'

/**
 * What was read, and the parts that are derived from it on first use. In watch mode one build is linked many times, so
 * whatever is kept for it must be kept by one of the functions below.
 */
export interface Build {
  readonly memory: Memory
  readonly files: BuildFiles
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

function held<T extends object>(create: (build: Build) => T): (build: Build) => T {
  const values = new WeakMap<Build, T>()
  return (build) => {
    const known = values.get(build)
    if (known) return known
    const value = create(build)
    values.set(build, value)
    return value
  }
}

/** A value for each key, which nothing changes once it is made. With `same`, an old one stands for a new one like it. */
export function perKey<Key, T>(
  create: (build: Build, key: Key, offer: (value: T) => void) => T,
  same?: Same<T>,
): (build: Build, key: Key) => T {
  const getterOf = held((build) => {
    const memo = new Memo<Key, T>(build.memory, { same })
    const work = (key: Key, offer: (value: T) => void): T => create(build, key, offer)
    return (key: Key): T => memo.get(key, work)
  })
  return (build, key) => getterOf(build)(key)
}

/** The same without a key. */
export function perBuild<T>(create: (build: Build) => T, same?: Same<T>): (build: Build) => T {
  const get = perKey<undefined, T>(create, same)
  return (build) => get(build, undefined)
}

/** Plain data that is drawn from much of the application, and that most edits leave as it is. */
export const premise = <T>(conclude: (build: Build) => T): ((build: Build) => T) => perBuild<T>(conclude, isAlike)

/** A premise that is a map, where an edit to one entry does not concern the users of another. */
export function perBuildLookup<Key, T>(
  create: (build: Build) => ReadonlyMap<Key, T>,
): (build: Build) => Lookup<Key, T> {
  const entries = premise(create)
  return held((build) => new Lookup(build.memory, () => entries(build)))
}

/** A map, or a set, that is filled as the link goes on. */
export const perBuildLedger = <Key, T = true>(): ((build: Build) => Ledger<Key, T>) =>
  held(({ memory }) => new Ledger(memory))
