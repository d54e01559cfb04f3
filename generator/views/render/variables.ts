import { type Code, code, lines } from '../../../templates/code.js'
import type { TypeFact } from '../../classes/facts.js'
import { orUndefined, spell, unknownType } from '../../classes/types.js'
import type { Value } from '../../expressions/scope.js'
import { commonType } from '../../expressions/types.js'
import type { Reach } from '../page.js'
import type { Inputs } from './inputs.js'
import { Reserve } from './reserve.js'
import type { Variable } from './site.js'

interface Binding extends Variable {
  /** It is read from the store, because the build cannot tell which assignment ran last. */
  readonly isStored?: boolean
}

export type Bindings = ReadonlyMap<string, Binding>

/** What a name means where no variable of that name has been set. */
export type Fallback = (name: string) => Value

/**
 * The `#name` variables of one function. Each assignment is a typed constant. A variable goes through a map only if
 * it is read after a branch or a loop that sets it, or in a loop before it is set.
 */
export class Variables {
  #bindings = new Map<string, Binding>()
  readonly #writes: { readonly name: string; readonly value: Code; readonly reserve: Reserve }[] = []
  readonly #readFromStore = new Set<string>()

  constructor(
    private readonly inputs: Inputs,
    private readonly store: Code,
    private readonly fallback: Fallback,
  ) {}

  get(name: string): Variable | undefined {
    const binding = this.#bindings.get(name)
    if (binding?.isStored) this.#readFromStore.add(name)
    return binding ?? this.inputs.variable(name)
  }

  names(): readonly string[] {
    return [...new Set([...this.inputs.variableNames(), ...this.#bindings.keys()])]
  }

  /** Those that this function has set. */
  own(): Bindings {
    return this.#bindings
  }

  /** Gives the statement that goes with the assignment, which mostly stays empty. */
  set(name: string, value: Value, reach: Reach): Code {
    const reserve = new Reserve()
    this.#writes.push({ name, value: value.code, reserve })
    this.#bindings.set(name, { value, reach })
    return reserve.code
  }

  /** An expression that sets it, and gives the value. */
  assign(name: string, value: Value): Code {
    this.loosen(name)
    this.#readFromStore.add(name)
    return cast(code`${this.store}.set(${name}, ${value.code}).get(${name})`, value.type)
  }

  snapshot(): Bindings {
    return new Map(this.#bindings)
  }

  restore(name: string, earlier: Bindings): void {
    const binding = earlier.get(name)
    if (binding) this.#bindings.set(name, binding)
    else this.#bindings.delete(name)
  }

  /** After a block that may not have run. */
  merge(before: Bindings): void {
    for (const [name, binding] of this.#bindings) {
      if (binding === before.get(name)) continue
      const earlier = before.get(name) ?? this.inputs.variable(name)
      this.#bindings.set(name, this.#stored(name, binding.value.type, binding.reach, earlier))
    }
  }

  /** Ahead of a loop that sets it, to what is not known yet. */
  loosen(name: string): void {
    const earlier = this.#bindings.get(name) ?? this.inputs.variable(name)
    this.#bindings.set(name, this.#stored(name, unknownType, earlier?.reach ?? 'file', earlier))
  }

  /** The statements that open the function. Call it last. */
  prologue(): Code {
    if (this.#readFromStore.size === 0) return lines([])
    const write = (name: string, value: Code): Code => code`${this.store}.set(${name}, ${value})`
    for (const { name, value, reserve } of this.#writes)
      if (this.#readFromStore.has(name)) reserve.fill(write(name, value))
    const inherited = [...this.#readFromStore].map((name) => {
      const outer = this.inputs.variable(name)
      return outer && write(name, outer.value.code)
    })
    return lines([code`const ${this.store} = new Map<string, unknown>()`, ...inherited])
  }

  #stored(name: string, latest: TypeFact, reach: Reach, earlier: Variable | undefined): Binding {
    let read = code`${this.store}.get(${name})`
    let type = earlier ? commonType([earlier.value.type, latest]) : orUndefined(latest)
    if (reach === 'page' && (!earlier || earlier.value.type.allowsUndefined)) {
      const fallback = this.fallback(name)
      read = code`(${read} ?? ${fallback.code})`
      // Anything but an object can be handled without its type, so only for an object is the page taken at its word.
      if (type.kind !== 'object' && type.kind !== 'array') type = commonType([type, fallback.type])
    }
    return { value: { code: cast(read, type), type }, reach, isStored: true }
  }
}

export const cast = (value: Code, type: TypeFact): Code =>
  type.kind === 'unknown' ? value : code`(${value} as ${spell(type)})`
