import type { JavaClass, JavaType } from './model.js'
import type { JavaSources } from './sources.js'

/** The type with a generic class's arguments in place of its parameters. A raw use gives `Object`. */
export function substitute(type: JavaType, { class: generic, arguments: given }: JavaType): JavaType {
  const index = type.isVariable ? (generic?.typeParameters.indexOf(type.name) ?? -1) : -1
  if (index >= 0) return given[index] ?? { name: 'Object', arguments: [] }
  return {
    ...type,
    arguments: type.arguments.map((one) => substitute(one, { name: '', class: generic, arguments: given })),
  }
}

/** What classes extend and implement. */
export class Hierarchy {
  readonly #supertypes = new Map<JavaClass, readonly JavaType[]>()

  constructor(private readonly sources: JavaSources) {}

  /** A class that would be its own ancestor has no base. */
  baseOf(owner: JavaClass): JavaType | undefined {
    const base = owner.superclass && this.sources.resolve(owner.superclass, owner)
    return base?.class && this.isSubtype(base.class, owner) ? undefined : base
  }

  /** Nearest first, with their arguments as the class sees them. What a library's types extend is not known. */
  supertypesOf(owner: JavaClass): readonly JavaType[] {
    const known = this.#supertypes.get(owner)
    if (known) return known
    this.#supertypes.set(owner, [])
    const direct = [owner.superclass ?? [], owner.interfaces].flat().map((type) => this.sources.resolve(type, owner))
    const found = direct.flatMap((type) => [
      type,
      ...(type.class ? this.supertypesOf(type.class).map((one) => substitute(one, type)) : []),
    ])
    const distinct = found.filter((type, index) => found.findIndex(({ name }) => name === type.name) === index)
    this.#supertypes.set(owner, distinct)
    return distinct
  }

  /** The class and all its supertypes that are in the sources. */
  familyOf(owner: JavaClass): JavaClass[] {
    return [...new Set([owner, ...this.supertypesOf(owner).flatMap((type) => type.class ?? [])])]
  }

  /** The class and its base classes that are in the sources, nearest first. */
  lineageOf(owner: JavaClass): JavaClass[] {
    const base = this.baseOf(owner)?.class
    return base ? [owner, ...this.lineageOf(base)] : [owner]
  }

  /** The first base class that is not in the sources. */
  foreignBaseOf(owner: JavaClass): JavaType | undefined {
    const base = this.baseOf(this.lineageOf(owner).at(-1) ?? owner)
    return base?.name === 'Object' ? undefined : base
  }

  isSubtype(owner: JavaClass, other: JavaClass): boolean {
    return owner === other || this.supertypesOf(owner).some((type) => type.class === other)
  }
}
