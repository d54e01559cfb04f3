import { mark } from '../core/mark.js'

type Mark = (target: unknown, context?: unknown) => void

export interface ComponentOptions {
  /** The bean's id. Default: the class's name with a small first letter. */
  readonly name?: string
  /** Default: `singleton`. */
  readonly scope?: 'singleton' | 'prototype' | 'request' | 'session'
  /** A singleton that is made on first use instead of at start. */
  readonly lazy?: boolean
  /** Chosen when several beans have the type that is wanted. */
  readonly primary?: boolean
}

/**
 * Declares a bean. A class needs it only for an id, a scope other than singleton, or to be chosen among others.
 * @example
 * \@Component({ scope: 'session' })
 * export class Cart {}
 */
export function Component(nameOrOptions?: string | ComponentOptions): Mark
export function Component(target: abstract new (...values: never[]) => unknown, context?: unknown): void
export function Component(first?: unknown): Mark | undefined {
  return typeof first === 'function' ? undefined : mark
}

/**
 * Injects a bean into a public field or setter: the one of its type, or the one with the given id.
 * @example \@Autowired('smtp') mailer!: Mailer
 */
export function Autowired(target: unknown, context: unknown): void
export function Autowired(name?: string): Mark
export function Autowired(_first?: unknown, context?: unknown): Mark | undefined {
  return context === undefined ? mark : undefined
}

/**
 * Sets a public field or setter from text, whose placeholders are read at start.
 * @example \@Value('${mail.port:25}') port = 0
 */
export const Value: (text: string) => Mark = () => mark

/** Runs once the bean's properties are set. It may be async. */
export const PostConstruct: Mark = mark

/** Runs when the bean's application, or request, ends. It may be async. */
export const PreDestroy: Mark = mark
