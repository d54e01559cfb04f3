import {
  awaited,
  type Code,
  code,
  declaration,
  functionSource,
  lines,
  list,
  local,
  runtimeType,
} from '../../../templates/code.js'
import type { TypeFact } from '../../classes/facts.js'
import { cached } from '../../classes/lazy.js'
import { spell } from '../../classes/types.js'
import { includeTooDeep } from '../../diagnostics/catalogue/views.js'
import type { Diagnostic, Position } from '../../diagnostics/diagnostic.js'
import type { Value } from '../../expressions/scope.js'
import { type Build, perBuild } from '../../link/build.js'
import { failure } from '../../link/failure.js'
import type { Reach } from '../page.js'
import type { ViewTree } from '../tree.js'
import type { Landing } from './landing.js'
import { type Site, SiteCache, type Variable } from './site.js'
import { typeKey } from './type-keys.js'
import { placementOf, type Written, writeFunction } from './write-function.js'

/** A view, compiled for every site that resolves its names alike. */
export interface RenderFunction {
  /** Gives the markup. `results` is a map that takes the values of the `exports`. */
  call(site: Site, results?: Code): Code
  /** The variables that it sets for its caller. */
  readonly exports: ReadonlyMap<string, { readonly type: TypeFact; readonly reach: Reach }>
  /** It may give `undefined`, having made the response itself. */
  readonly mayEnd: boolean
  readonly landing: Landing
  /** Why it does not compile, if it does not. A call is then a statement that fails the request. */
  readonly fault: Diagnostic | undefined
}

/** A site that asked for a view. Of the sites in other views, only the first to need each function is kept. */
export interface Use {
  readonly site: Site
  /** What it calls. */
  readonly name: Code | undefined
  /** The name that the present source of that function would be declared under. */
  version: Code | undefined
  /** A site in another view reads the variables there, which may have been set again since. */
  isIntact(): boolean
}

type Caches<T> = Map<string, SiteCache<T>>

export function cacheFor<T>(caches: Caches<T>, { role, landing, stack, actionIndex }: Site): SiteCache<T> {
  return cached(caches, JSON.stringify([role, landing, stack.length, actionIndex]), () => new SiteCache())
}

/** The render functions of one build. */
class RenderFunctions {
  readonly #caches = new Map<ViewTree, Caches<Written>>()
  readonly #uses = new Map<string, Use[]>()
  readonly #recursive = new Map<string, Code>()
  readonly #open: ViewTree[] = []
  readonly #compiles = new Map<string, boolean>()

  constructor(private readonly build: Build) {}

  /** Whether it has compiled in any of its uses; nothing if it has not been used. */
  compiles(path: string): boolean | undefined {
    return this.#compiles.get(path)
  }

  get(view: ViewTree, site: Site, position: Position): RenderFunction {
    const limit = this.build.config.constants.number('gusset.limits.includeDepth', 50)
    if (this.#open.length > limit) return this.#failing(site, includeTooDeep(position, limit))
    return this.#open.includes(view) ? this.#recursion(view, site) : this.#cached(view, site)
  }

  usesOf(path: string): Use[] {
    return cached(this.#uses, path, () => [])
  }

  /** Compiles it, whether or not that has been done. */
  write(view: ViewTree, site: Site): Written {
    this.#open.push(view)
    const written = writeFunction(this.build, view, site, this)
    this.#open.pop()
    return written
  }

  /** Lets a view that was read again take the place, and the functions, of its former tree. */
  replace(former: ViewTree, view: ViewTree): void {
    this.#caches.set(view, this.#caches.get(former) ?? new Map())
  }

  #cached(view: ViewTree, site: Site): RenderFunction {
    const cache = cacheFor<Written>(
      cached(this.#caches, view, () => new Map()),
      site,
    )
    const known = cache.get(site)
    const written = known ?? this.write(view, site)
    const { made, footprint, source } = written
    if (!known) cache.set(site, footprint, written)
    if (!known || site.role === 'response') {
      const isIntact = (): boolean => cache.get(site) === written
      this.usesOf(view.path).push({ site, name: source?.name, version: source?.name, isIntact })
    }
    if (!this.#compiles.get(view.path)) this.#compiles.set(view.path, !made.fault)
    return made
  }

  /**
   * A view that includes itself goes through a function whose signature is fixed in advance. Of several values of one
   * type on the stack only the topmost can be seen by name, so dropping the others lets the signatures converge.
   */
  #recursion(view: ViewTree, outer: Site): RenderFunction {
    const keys = outer.stack.map(({ type }) => typeKey(type))
    const kept = [...keys.keys()].filter(
      (index) => keys.indexOf(keys[index] as string) === index || index === outer.actionIndex,
    )
    const names = outer
      .variableNames()
      .filter((name) => outer.variable(name))
      .sort()
    const valuesAt = (site: Site): Value[] => [
      ...kept.map((index) => site.stack[index] as Value),
      ...names.map((name) => (site.variable(name) as Variable).value),
    ]
    const parameters = valuesAt(outer).map(({ type }, index) => ({ code: local(`value${index + 1}`), type }))
    const states = outer.channels().map((channel) => {
      const state = outer.enclosing(channel)
      return state === undefined ? undefined : channel.identify?.(state)
    })
    const types = parameters.map(({ type }) => typeKey(type))
    const id = JSON.stringify([view.path, outer.role, outer.landing, states, names, types])

    let entry = this.#recursive.get(id)
    if (!entry) {
      let body = code`return ''`
      const declared = [
        code`context: ${runtimeType('Context')}`,
        ...parameters.map((value) => code`${value.code}: ${spell(value.type)}`),
      ]
      const placement = placementOf(view, 'Again')
      entry = declaration(placement, (name) =>
        functionSource(name, { parameters: declared, returns: code`string | undefined`, body }),
      )
      this.#recursive.set(id, entry)
      const site: Site = {
        ...outer,
        stack: parameters.slice(0, kept.length),
        actionIndex: kept.indexOf(outer.actionIndex),
        variable: (name) => {
          const variable = outer.variable(name)
          return variable && { ...variable, value: parameters[kept.length + names.indexOf(name)] as Value }
        },
      }
      const callee = this.#cached(view, site)
      const call = callee.call(site, code`new Map()`)
      body = { ...(callee.fault ? lines([call, body]) : code`return ${call}`), awaits: true }
    }
    const call = (site: Site): Code =>
      awaited(code`${entry}(${list([code`context`, ...valuesAt(site).map((value) => value.code)])})`)
    return { call, exports: new Map(), mayEnd: true, landing: outer.landing, fault: undefined }
  }

  #failing(site: Site, fault: Diagnostic): RenderFunction {
    const refusal = failure(this.build, fault)
    return { call: () => refusal, exports: new Map(), mayEnd: false, landing: site.landing, fault }
  }
}

export type { RenderFunctions }
export const renderFunctions: (build: Build) => RenderFunctions = perBuild((build) => new RenderFunctions(build))
