/** Which paths a result shows: `includeProperties` and its like, where the build could not settle them. */
export interface PathFilter {
  readonly include?: readonly RegExp[]
  readonly exclude?: readonly RegExp[]
}

export interface JsonSettings {
  readonly filter?: PathFilter
  readonly omitsNulls?: boolean
  readonly maxDepth?: number
  readonly writeDate?: (date: Date) => string
}

/** The way from the root to the value being written. It never changes, so one start serves every request. */
export interface JsonTrail {
  readonly settings: JsonSettings
  /** Kept only if there is a filter. */
  readonly path: string
  readonly depth: number
  readonly ancestors?: Ancestor
}

interface Ancestor {
  readonly value: object
  readonly parent: Ancestor | undefined
}

export function startTrail(settings: JsonSettings = {}): JsonTrail {
  return { settings, path: '', depth: 0 }
}

/** The trail to a member or an element; none if the filter hides it. */
export function trailTo(trail: JsonTrail, step: string | number): JsonTrail | undefined {
  const { filter } = trail.settings
  if (!filter) return trail
  const path = typeof step === 'number' ? `${trail.path}[${step}]` : trail.path ? `${trail.path}.${step}` : step
  const matches = (pattern: RegExp): boolean => pattern.test(path)
  return filter.exclude?.some(matches) || filter.include?.some(matches) === false ? undefined : { ...trail, path }
}

/** The trail inside a value that may contain itself; none if it is being written already. */
export function trailInto(trail: JsonTrail, value: object): JsonTrail | undefined {
  const { settings, path, depth, ancestors } = trail
  for (let ancestor = ancestors; ancestor; ancestor = ancestor.parent) if (ancestor.value === value) return undefined
  const { maxDepth = 500 } = settings
  if (depth >= maxDepth) {
    throw new Error(`A JSON result is nested too deeply: the limit is ${maxDepth} (gusset.limits.jsonOutputDepth).`)
  }
  return { settings, path, depth: depth + 1, ancestors: { value, parent: ancestors } }
}
