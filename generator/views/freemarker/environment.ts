import { type Code, code } from '../../../templates/code.js'
import { freemarkerMistake, freemarkerUnsupported } from '../../diagnostics/catalogue/forms.js'
import type { Located, Position } from '../../diagnostics/diagnostic.js'
import type { Value } from '../../expressions/scope.js'
import type { Page } from '../page.js'
import type { TagNode, ViewNode } from '../tree.js'
import type { Namespace } from './namespace.js'
import type { Source } from './source.js'
import type { ElementOf } from './syntax/tree.js'

export type Constant = string | number | boolean

/** A name of a macro, a loop or a lambda. `variable` is a page variable that no view can spell. */
export type Local =
  { readonly variable: string; readonly loop?: Loop } | { readonly constant: Constant } | { readonly value: Value }

/** A `#list` being written. Its locals exist once it is compiled. */
export interface Loop {
  /** Asking for it makes the loop count. */
  index(): Code
  items(): Code
}

export const hasNext = (loop: Loop): Code => code`(${loop.index()} + 1 < ${loop.items()}.length)`

/** What the lowering of one template shares. */
export interface Unit {
  readonly page: Page
  /** What `#setting` has set so far. */
  readonly settings: Map<string, Located>
  readonly imported: Map<string, Namespace>
  /** The imported templates whose assignments have run. */
  readonly started: Set<string>
  locals: number
  expansions: number
}

/** What names and directives mean at one place of a template. */
export interface Environment {
  readonly unit: Unit
  readonly source: Source
  readonly namespace: Namespace
  readonly locals: ReadonlyMap<string, Local>
  readonly escapes: boolean
  readonly loop?: Loop | undefined
  /** Lowers the `#items` of the `#list` around it. */
  readonly items?: ((element: ElementOf<'items'>, environment: Environment) => ViewNode) | undefined
  readonly exits: { readonly break?: Exit; readonly continue?: Exit; readonly return?: Exit }
  /** The call that the macro being expanded answers. */
  readonly caller?: Caller | undefined
}

export interface Caller {
  readonly call: ElementOf<'call'>
  readonly macro: ElementOf<'macro' | 'function'>
  readonly environment: Environment
}

/** A statement that `#break`, `#continue` or `#return` leaves. It gets a label only if one of them does. */
export class Exit {
  #label: Code | undefined

  constructor(private readonly name: string) {}

  label(page: Page): Code {
    this.#label ??= page.local(this.name)
    return this.#label
  }

  around(statement: Code): Code {
    return this.#label ? code`${this.#label}: ${statement}` : statement
  }

  /** Writes a block that can be left early. */
  block(page: Page, write: () => void): void {
    const body = page.branch(write)
    page.statement(
      this.around(code`
        {
          ${body}
        }
      `),
    )
  }
}

export function newVariable({ unit }: Environment, name: string): string {
  return `${name} ${++unit.locals}`
}

/** A directive as a node of the view tree. `children` are all the nodes that `write` may render. */
export function directive(
  position: Position,
  children: readonly ViewNode[],
  write: (page: Page) => void,
  sets: readonly string[] = [],
): TagNode {
  const tag = { attributes: [], sets: () => sets, compile: (_use: unknown, page: Page) => write(page) }
  return { kind: 'tag', tag, name: 'directive', attributes: new Map(), children, position }
}

export function mistake(position: Position, message: string, fix: string): TagNode {
  return directive(position, [], (page) => page.fail(freemarkerMistake(position, message, fix)))
}

export function unsupported(position: Position, what: string, fix?: string): TagNode {
  return directive(position, [], (page) => page.fail(freemarkerUnsupported(position, what, fix)))
}
