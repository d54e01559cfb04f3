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
import { sameItems } from '../../memory/alike.js'
import { Ledger } from '../../memory/ledger.js'
import type { Reach } from '../page.js'
import type { ViewTree } from '../tree.js'
import type { Landing } from './landing.js'
import { type Site, SiteCache, type Variable } from './site.js'
import { typeKey } from './type-keys.js'
import { failingFunction, placementOf, writeFunction } from './write-function.js'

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
  /** All that a caller can tell of it. While that stays, a new body does not concern the caller. */
  readonly outside: readonly unknown[]
}

const sameOutside = (earlier: RenderFunction, later: RenderFunction): boolean =>
  sameItems(earlier.outside, later.outside)

/** The render functions of one build. */
class RenderFunctions {
  readonly #caches = new WeakMap<ViewTree, Map<string, SiteCache<RenderFunction>>>()
  readonly #recursive: Ledger<string, Code>
  readonly #used: Ledger<string>
  readonly #compiled: Ledger<string>
  readonly #open: ViewTree[] = []

  constructor(private readonly build: Build) {
    this.#recursive = new Ledger(build.memory)
    this.#used = new Ledger(build.memory)
    this.#compiled = new Ledger(build.memory)
  }

  /** Whether it has compiled in any of its uses; nothing if it has not been used. */
  compiles(path: string): boolean | undefined {
    return this.#used.has(path) ? this.#compiled.has(path) : undefined
  }

  get(view: ViewTree, site: Site, position: Position): RenderFunction {
    const { build } = this
    const limit = build.config.constants.number('gusset.limits.includeDepth', 50)
    if (this.#open.length > limit) return failingFunction(build, site.landing, includeTooDeep(position, limit))
    return this.#open.includes(view) ? this.#recursion(view, site) : this.#cached(view, site)
  }

  #cached(view: ViewTree, site: Site): RenderFunction {
    const cache = this.#cacheFor(view, site)
    const made = cache.get(site) ?? this.#write(view, site, cache)
    if (!made.fault) this.#compiled.add(view.path)
    this.#used.add(view.path)
    return made
  }

  #write(view: ViewTree, site: Site, cache: SiteCache<RenderFunction>): RenderFunction {
    this.#open.push(view)
    const { made, footprint } = writeFunction(this.build, view, site, this)
    this.#open.pop()
    cache.set(site, footprint, made)
    return made
  }

  #cacheFor(view: ViewTree, { role, landing, stack, actionIndex }: Site): SiteCache<RenderFunction> {
    const caches = cached(this.#caches, view, () => new Map<string, SiteCache<RenderFunction>>())
    const id = JSON.stringify([role, landing, stack.length, actionIndex])
    return cached(caches, id, () => new SiteCache(this.build.memory, sameOutside))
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
    return { call, exports: new Map(), mayEnd: true, landing: outer.landing, fault: undefined, outside: [entry] }
  }
}

export type { RenderFunctions }
export const renderFunctions: (build: Build) => RenderFunctions = perBuild((build) => new RenderFunctions(build))
