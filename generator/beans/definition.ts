import type { Code } from '../../templates/code.js'
import type { ClassFacts } from '../classes/facts.js'
import type { Diagnostic, Located, Position } from '../diagnostics/diagnostic.js'
import { beanName } from '../shared/strings.js'

export type BeanScope = 'singleton' | 'prototype' | 'request' | 'session'

/** Which properties get a bean without being told. Constructor parameters always do. */
export type Autowiring = 'name' | 'type' | 'auto' | 'no'

/** A value as a bean file writes it. */
export type Recipe = { readonly position: Position } & (
  | { readonly kind: 'text'; readonly text: string }
  | { readonly kind: 'ref'; readonly text: string }
  | { readonly kind: 'null' }
  | { readonly kind: 'bean'; readonly definition: Definition }
  | { readonly kind: 'list'; readonly items: readonly Recipe[]; readonly merges?: boolean }
  | { readonly kind: 'map'; readonly entries: readonly (readonly [Recipe, Recipe])[]; readonly merges?: boolean }
  /** Something that only Java has. `text` starts a sentence. */
  | { readonly kind: 'foreign'; readonly text: string }
)

export interface Argument {
  readonly name: string | undefined
  readonly index: number | undefined
  readonly value: Recipe
}

export interface Assignment {
  readonly name: Located
  readonly value: Recipe
}

/** A method to call at the start or the end of a bean's life. */
export interface Callback extends Located {
  /** Called only if the class has it. */
  readonly isOptional?: boolean
}

export interface Use {
  /** A new one for each action or result, or one for the application. */
  readonly kind: 'fresh' | 'shared'
  /** Statements that set its `<param>`s. */
  readonly configure?: ((instance: Code) => Code) | undefined
  /** The bean of `struts.objectFactory`, if that is to build it. */
  readonly objectFactory?: Definition | undefined
  /** A singleton of a bean file, which is used as it is and only started and stopped here. */
  readonly adopts?: Definition
}

/** How to make one bean, whichever file or class says so. */
export interface Definition {
  /** Its id, then its other names. An inner bean, and a class that nothing declares, have none. */
  readonly names: readonly string[]
  readonly position: Position
  /** By name in a bean file; known at once for a class that declares itself. */
  readonly className?: Located | undefined
  readonly class?: ClassFacts | undefined
  /** It is no object of its own, but a name for this: `<util:list>`, or the target of a proxy. */
  readonly value?: Recipe | undefined
  readonly parent?: Located | undefined
  readonly isAbstract?: boolean | undefined
  readonly scope?: Located | undefined
  readonly isLazy?: boolean | undefined
  readonly isPrimary?: boolean | undefined
  /** Never injected by type. */
  readonly isHidden?: boolean | undefined
  readonly autowiring?: Autowiring | undefined
  readonly factoryBean?: Located | undefined
  readonly factoryMethod?: Located | undefined
  readonly init?: Callback | undefined
  readonly destroy?: Callback | undefined
  readonly dependsOn?: readonly Located[] | undefined
  readonly arguments?: readonly Argument[] | undefined
  readonly properties?: readonly Assignment[] | undefined
  /** What kept it from being completed. */
  readonly fault?: (() => Diagnostic) | undefined
  /** For an inner bean, the bean that holds it. */
  readonly outer?: Definition
  /** Set when the configuration, rather than another bean, asks for it. */
  readonly use?: Use
}

const scopes: ReadonlyMap<string, BeanScope> = new Map([
  ['singleton', 'singleton'],
  ['application', 'singleton'],
  ['prototype', 'prototype'],
  ['request', 'request'],
  ['session', 'session'],
  ['globalSession', 'session'],
])

export const scopeOf = ({ scope }: Definition): BeanScope | undefined => scopes.get(scope?.text ?? 'singleton')

const autowiringNames: ReadonlyMap<string, Autowiring> = new Map([
  ['name', 'name'],
  ['byname', 'name'],
  ['type', 'type'],
  ['bytype', 'type'],
  ['auto', 'auto'],
  ['autodetect', 'auto'],
  ['constructor', 'no'],
  ['no', 'no'],
])

/** In Spring's spelling or in Struts'. */
export const autowiringNamed = (text: string): Autowiring | undefined => autowiringNames.get(text.trim().toLowerCase())

/** What messages call it. */
export function labelOf({ names, class: facts, className, parent }: Definition): string {
  return names[0] ?? facts?.qualifiedName ?? className?.text ?? parent?.text ?? 'an inner bean'
}

/** The id of a component that gives itself none. */
export const defaultId = ({ name }: ClassFacts): string => beanName(name)
