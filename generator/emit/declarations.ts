import {
  awaitedIf,
  type Code,
  code,
  declaration,
  type FunctionShape,
  functionSource,
  type Literal,
  list,
  nothing,
  openDeclaration,
  type Placement,
} from '../../templates/code.js'
import { fingerprint } from '../../templates/fingerprint.js'
import { lazy } from '../classes/lazy.js'
import { Ledger } from '../memory/ledger.js'
import { Memo } from '../memory/memo.js'
import type { Memory } from '../memory/memory.js'

export interface GeneratedFunction {
  readonly name: Code
  readonly isAsync: boolean
  /** The call, awaited if it has to be. */
  call(...values: readonly (Code | Literal)[]): Code
}

type Kind = 'function' | 'constant'

/** Top-level functions and constants of one build. Asking twice for the same source gives the first one. */
export class Declarations {
  readonly #known: Ledger<string, Code>
  readonly #counts: Ledger<string, number>
  /** A name outlives its link, so that what calls a function need not be compiled again when only the body is new. */
  readonly #names: Memo<string, Code>
  readonly #bodies: Ledger<Code, () => Code>

  constructor(private readonly memory: Memory) {
    this.#known = new Ledger(memory)
    this.#counts = new Ledger(memory)
    this.#bodies = new Ledger(memory)
    this.#names = new Memo(memory)
  }

  function(placement: Placement, shape: FunctionShape): GeneratedFunction {
    const { parameters, returns, body } = shape
    const identity = code`(${list(parameters)}): ${returns} {${body}}`
    const name = this.#intern('function', placement, identity, (self) => functionSource(self, shape))
    const isAsync = body.awaits
    return { name, isAsync, call: (...values) => awaitedIf(isAsync, code`${name}(${list(values)})`) }
  }

  constant(placement: Placement, value: Code, type?: Code): Code {
    const rest = code`${type ? code`: ${type}` : nothing} = ${value}`
    return this.#intern('constant', placement, rest, (self) => code`const ${self}${rest}`)
  }

  #intern(kind: Kind, placement: Placement, identity: Code, source: (name: Code) => Code): Code {
    const id = `${placement.file}\0${fingerprint(identity)}`
    const known = this.#known.get(id)
    if (known) return known
    const name = this.memory.takesNotes ? this.#lasting(kind, placement, id, source) : declaration(placement, source)
    this.#known.set(id, name)
    return name
  }

  #lasting(kind: Kind, placement: Placement, id: string, source: (name: Code) => Code): Code {
    const name = this.#nameFor(kind, placement, id)
    const body = lazy(() => source(name))
    this.#bodies.set(name, body)
    return name
  }

  /** Hundreds of constants can want one name. Were they counted, a new one would change who all the later ones are. */
  #nameFor(kind: Kind, placement: Placement, id: string): Code {
    const place = `${placement.file}\0${placement.name}\0${placement.comment}`
    const count = this.#counts.get(place) ?? 0
    const isCounted = kind === 'function' || count === 0
    if (isCounted) this.#counts.set(place, count + 1)
    return this.#names.get(`${place}\0${isCounted ? count : id}`, () =>
      openDeclaration(placement, (name) => this.#bodies.get(name)?.() ?? nothing),
    )
  }
}
