import type { Position } from '../../../diagnostics/diagnostic.js'
import { Cursor, deepestNesting, snakeCase, TemplateFault } from './cursor.js'
import type { Directive } from './directives.js'
import { readTokens, type Token } from './tokens.js'
import type { Argument, Element, Template, Term } from './tree.js'
import { stripWhiteSpace } from './white-space.js'

/** A directive whose end tag is yet to come. */
interface Open {
  readonly name: string
  readonly position: Position
  readonly directive: Directive & { readonly role: 'parent' }
  readonly body: Element[]
  readonly sections: { readonly name: string; readonly tests: readonly Term[]; readonly body: Element[] }[]
}

const spelt = (name: string): string => (name.startsWith('@') ? name : `#${name}`)

/** The template's tree, or its first fault. */
export function parseTemplate(text: string, file: string, expressionDepth = deepestNesting): Template | TemplateFault {
  try {
    const builder = new TreeBuilder()
    for (const token of stripWhiteSpace(readTokens(new Cursor(text, file, expressionDepth)))) builder.accept(token)
    return builder.finish()
  } catch (error) {
    if (error instanceof TemplateFault) return error
    throw error
  }
}

class TreeBuilder {
  readonly #body: Element[] = []
  readonly #open: Open[] = []
  #escapes = true

  accept(token: Token): void {
    if (token.kind === 'text' || token.kind === 'print') this.#add(token)
    else if (token.kind === 'start') this.#start(token)
    else if (token.kind === 'end') this.#end(token.name, token.position)
  }

  finish(): Template {
    const open = this.#open.at(-1)
    if (open) throw new TemplateFault(open.position, `${spelt(open.name)} is never closed.`)
    return { body: this.#body, escapes: this.#escapes }
  }

  #add(element: Element): void {
    const open = this.#open.at(-1)
    const body = open ? (open.sections.at(-1) ?? open).body : this.#body
    body.push(element)
  }

  #start({ name, directive, isEmpty, position }: Token & { kind: 'start' }): void {
    if (directive.role === 'leaf') for (const element of directive.elements) this.#add(element)
    else if (directive.role === 'header') this.#escapes = escapesBy(directive.options)
    else if (directive.role === 'divider') this.#divide(name, directive.tests, position)
    else if (isEmpty) this.#add(directive.build([], []))
    else if (this.#open.push({ name, position, directive, body: [], sections: [] }) > deepestNesting) {
      throw new TemplateFault(position, `Directives are nested more than ${deepestNesting} deep.`)
    }
  }

  #divide(name: string, tests: readonly Term[], position: Position): void {
    const open = this.#innermost()
    const previous = open?.sections.at(-1)?.name
    if (!open?.directive.dividers.includes(name) || previous === 'else' || previous === 'recover') {
      throw new TemplateFault(position, `${spelt(name)} is not allowed here.`)
    }
    open.sections.push({ name, tests, body: [] })
  }

  #end(name: string, position: Position): void {
    const open = name === 'sep' ? this.#open.at(-1) : this.#innermost()
    if (!open) throw new TemplateFault(position, `Nothing is open that the end of ${spelt(name)} could close.`)
    const isShortForm = (name === '@' && open.name.startsWith('@')) || (name === 'recover' && open.name === 'attempt')
    if (name !== open.name && !isShortForm) {
      const expected = `${spelt(open.name)} of line ${open.position.line}`
      throw new TemplateFault(position, `Expected the end of ${expected}, but found the end of ${spelt(name)}.`)
    }
    this.#close(open)
  }

  /** A `#sep` needs no end tag: it ends with whatever holds it. */
  #innermost(): Open | undefined {
    for (let open = this.#open.at(-1); open?.name === 'sep'; open = this.#open.at(-1)) this.#close(open)
    return this.#open.at(-1)
  }

  #close({ directive, body, sections }: Open): void {
    this.#open.pop()
    this.#add(directive.build(body, sections))
  }
}

function escapesBy(options: readonly Argument[]): boolean {
  return !options.some(({ name, value }) => {
    if (value.kind !== 'literal') return false
    const option = snakeCase(name.text)
    if (option === 'auto_esc') return value.value === false
    return option === 'output_format' && !/^(?:X?HTML|XML)$/.test(String(value.value))
  })
}
