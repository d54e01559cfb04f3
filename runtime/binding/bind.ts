import type { Context } from '../core/context.js'
import { refuseUnreportedBreach } from '../uploads/breach.js'
import { Input } from './input.js'
import { limitsOf } from './limits.js'
import type { Marker } from './markers.js'
import { type PathStep, parsePath } from './path.js'

/** Generated for each class: sets what the input's next step names, and says whether that is one of its properties. */
export type Binder<Target> = (input: Input, target: Target) => boolean

export interface BindingRules<Target> {
  readonly markers?: readonly Marker[]
  readonly maxNameLength?: number
  readonly isStrict?: boolean
  readonly accepts?: (input: Input, target: Target) => boolean
  /** In dev builds only. */
  readonly dropped?: (input: Input, isExcluded: boolean) => void
}

const strutsMaxNameLength = 100
const underscore = 95

/** Binds the request's parameters, shorter paths first, so that `user=7` does not undo `user.name=Ann`. */
export function bindParameters<Target>(
  context: Context,
  target: Target,
  binder: Binder<Target>,
  rules?: BindingRules<Target>,
): void {
  refuseUnreportedBreach(context.exchange)
  const { parameters } = context
  const { parameterDepth } = limitsOf(context.exchange)
  const input = new Input(context)
  let paths: [string, readonly PathStep[], readonly string[]][] | undefined
  // A marker adds its parameter at the end, where this loop still finds it.
  for (const [name, values] of parameters) {
    if (name.charCodeAt(0) === underscore && rules?.markers?.some((expand) => expand(parameters, name))) continue
    const steps = parsePath(name, parameterDepth)
    if (steps.length > 1) {
      paths ??= []
      paths.push([name, steps, values])
    } else bindInput(input.load(name, steps, values, 'text'), target, binder, rules)
  }
  if (!paths) return
  for (const [name, steps, values] of paths.sort((a, b) => a[1].length - b[1].length)) {
    bindInput(input.load(name, steps, values, 'text'), target, binder, rules)
  }
}

/** Binds names and values from anywhere else: cookies, aliases. */
export function bindEntries<Target>(
  context: Context,
  entries: Iterable<readonly [string, string | readonly string[]]>,
  target: Target,
  binder: Binder<Target>,
  rules?: BindingRules<Target>,
): void {
  const input = new Input(context)
  for (const [name, value] of entries) {
    const values = typeof value === 'string' ? [value] : value
    if (values.length === 0) continue
    const steps = parsePath(name, limitsOf(context.exchange).parameterDepth)
    bindInput(input.load(name, steps, values, 'text'), target, binder, rules)
  }
}

/** For a model that may be missing. */
export function bindIfPresent<Target>(
  input: Input,
  target: Target | null | undefined,
  binder: Binder<Target>,
): boolean {
  return target !== null && target !== undefined && binder(input, target)
}

export function bindInput<Target>(
  input: Input,
  target: Target,
  binder: Binder<Target>,
  rules: BindingRules<Target> | undefined,
): void {
  const isExcluded =
    input.name.length > (rules?.maxNameLength ?? strutsMaxNameLength) || rules?.accepts?.(input, target) === false
  input.isStrict = rules?.isStrict === true
  if (!isExcluded) binder(input, target)
  if (!input.isTaken) rules?.dropped?.(input, isExcluded)
}
