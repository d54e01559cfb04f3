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
  type Placement,
} from '../../templates/code.js'
import { fingerprint } from '../../templates/fingerprint.js'

export interface GeneratedFunction {
  readonly name: Code
  readonly isAsync: boolean
  /** The call, awaited if it has to be. */
  call(...values: readonly (Code | Literal)[]): Code
}

/** Top-level functions and constants of one build. Asking twice for the same source gives the first one. */
export class Declarations {
  readonly #known = new Map<string, Code>()

  function(placement: Placement, shape: FunctionShape): GeneratedFunction {
    const name = this.#intern(placement, (self) => functionSource(self, shape))
    const isAsync = shape.body.awaits
    return { name, isAsync, call: (...values) => awaitedIf(isAsync, code`${name}(${list(values)})`) }
  }

  constant(placement: Placement, value: Code, type?: Code): Code {
    const annotation = type ? code`: ${type}` : nothing
    return this.#intern(placement, (self) => code`const ${self}${annotation} = ${value}`)
  }

  #intern(placement: Placement, source: (name: Code) => Code): Code {
    const id = `${placement.file}\0${fingerprint(source(nothing))}`
    const name = this.#known.get(id) ?? declaration(placement, source)
    this.#known.set(id, name)
    return name
  }
}
