import { cached } from '../../classes/lazy.js'
import type { Constants } from '../java/constants.js'
import type { Hierarchy } from '../java/hierarchy.js'
import { type JavaClass, simpleName } from '../java/model.js'
import type { JavaSources } from '../java/sources.js'
import type { Reach, Setting } from '../reach/reach.js'
import type { Role } from '../reach/uses.js'

/** The Java that is to become TypeScript, and all that is known of it. */
export interface Program {
  readonly sources: JavaSources
  readonly hierarchy: Hierarchy
  readonly constants: Constants
  readonly reach: Reach
  readonly classes: readonly JavaClass[]
  /** Struts set only the properties with `@StrutsParameter`. */
  readonly requiresAnnotations: boolean
}

/** A function whose result is kept for each program and key. */
export function memoized<Key, Value>(
  create: (program: Program, key: Key) => Value,
): (program: Program, key: Key) => Value {
  const caches = new WeakMap<Program, Map<Key, Value>>()
  return (program, key) => {
    const cache = cached(caches, program, () => new Map<Key, Value>())
    return cached(cache, key, () => create(program, key))
  }
}

/** The class and all that extend or implement it. */
export const descendantsOf = memoized(({ classes, hierarchy }, owner: JavaClass) =>
  classes.filter((other) => hierarchy.isSubtype(other, owner)),
)

/** The simple names of its supertypes that are not in the sources. */
export function foreignSupertypes({ hierarchy }: Program, owner: JavaClass): string[] {
  return hierarchy.supertypesOf(owner).flatMap((type) => (type.class ? [] : simpleName(type.name)))
}

const telltales: readonly (readonly [Role, RegExp])[] = [
  ['action', /^(?:Action|ActionSupport)$/],
  ['interceptor', /^(?:|Abstract|MethodFilter|Around)Interceptor$/],
]

/** What the configuration makes of the class or of a subclass, and what its supertypes show. */
export const rolesOf = memoized((program, owner: JavaClass): ReadonlySet<Role> => {
  const { hierarchy, reach } = program
  const framework = hierarchy
    .supertypesOf(owner)
    .filter((type) => !type.class && !/^(?:org\.hibernate|org\.aopalliance|javax?)\./.test(type.name))
  const shown = telltales.filter(([, pattern]) => framework.some(({ name }) => pattern.test(simpleName(name))))
  const isException = /(?:Exception|Error|Throwable)$/.test(hierarchy.foreignBaseOf(owner)?.name ?? '')
  return new Set([
    ...descendantsOf(program, owner).flatMap((one) => [...reach.expectationsOf(one).roles]),
    ...shown.map(([role]) => role),
    ...(isException ? (['exception'] as const) : []),
  ])
})

/** What the configuration gives to a property of the class or of a subclass. */
export function settingOf(program: Program, owner: JavaClass, property: string): Setting | undefined {
  const settings = descendantsOf(program, owner).map((one) =>
    program.reach.expectationsOf(one).properties.get(property),
  )
  return (['bean', 'text', 'param'] as const).find((setting) => settings.includes(setting))
}
