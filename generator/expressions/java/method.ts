import type { TypeFact } from '../../classes/facts.js'
import type { Compilation } from '../compile/compilation.js'
import type { Value } from '../scope.js'
import { runtimeCall } from '../values.js'

export type JavaMethod = {
  /** A letter for each parameter: `t` for text, `n` for a number, `v` for any value; a capital if it is optional. */
  readonly takes: string
} & (
  | { readonly native: string; readonly isProperty: boolean; readonly returns: TypeFact }
  /** `self` is not null. */
  | { compile(self: Value, args: readonly Value[], compilation: Compilation): Value }
)

export type JavaMethods = Readonly<Record<string, JavaMethod>>

/** JavaScript has a method that does the same. */
export const native = (name: string, takes: string, returns: TypeFact): JavaMethod => ({
  takes,
  native: name,
  isProperty: false,
  returns,
})

export const nativeProperty = (name: string, returns: TypeFact): JavaMethod => ({
  takes: '',
  native: name,
  isProperty: true,
  returns,
})

/** The runtime has a function that takes the receiver and the arguments. */
export const provided = (name: string, takes: string, returns: TypeFact): JavaMethod => ({
  takes,
  compile: (self, args) => runtimeCall(name, returns, self, ...args),
})

/** On a map, OGNL takes any other name for a key. */
export const mapProperties: ReadonlySet<string> = new Set(['size', 'isEmpty', 'keys', 'keySet', 'values'])
